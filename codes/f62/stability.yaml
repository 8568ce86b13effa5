variants:
  slip_format: reduced-strength
parameters:
  slip_gamma_phi: {value: 1.2, clause: B.3.6, basis: teaching-text}
  slip_gamma_c: {value: 1.5, clause: B.3.6, basis: teaching-text}
rules:
  footing.global_stability: {states: [ELU, ELA], minimum: 1.125, clause: B.3.6, basis: teaching-text}
  wall.global_stability: {states: [ELU], minimum: 1.125, clause: B.3.6, basis: teaching-text}

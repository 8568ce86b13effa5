parameters:
  slip_gamma_G: {value: 1, basis: assumed}
  slip_gamma_E: {value: 1, basis: assumed}
  slope_height: {value: 30 m, basis: assumed}
rules:
  footing.global_stability: {states: [ELS], minimum: 1.5, basis: assumed}
  wall.global_stability: {minimum: 1.5, basis: assumed}

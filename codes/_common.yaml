title: What the codes have in common
requires: [ELU, ELS]
parameters:
  gamma_concrete: {value: 25 kN/m3, basis: teaching-text}
  combinations:
    basis: teaching-text
    table:
      lines:
        - {state: ELU, G: [1.35, 1], leading: {factor: 1.5}, others: {factor: 1.5, psi: psi0}}
        - {state: ELS, with_psi: false, G: [1], leading: {}, others: {}}
        - {state: ELS-RARE, with_psi: true, G: [1], leading: {}, others: {psi: psi0}}
        - {state: ELS-FREQ, with_psi: true, G: [1], leading: {psi: psi1}, others: {psi: psi2}}
        - {state: ELS-QP, with_psi: true, G: [1], others: {psi: psi2}}
        - {state: ELA, each: E, both_ways: true, G: [1], kinds: [Q], leading: {}, others: {psi: psi0}, unloaded: false}
        - {state: ELA, each: E, both_ways: true, G: [0.8]}
        - {state: ELA, each: A, G: [1]}

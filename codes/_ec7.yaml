title: What the design approaches of EN 1997-1 have in common
extend: _common
requires: [ELU, ELS]
parameters:
  combinations:
    clause: EN 1990
    basis: public-transcription
    table:
      lines:
        - {state: ELU, set: A1, G: [1.35, 1], leading: {factor: 1.5}, others: {factor: 1.5, psi: psi0}}
        - {state: ELS, with_psi: false, G: [1], leading: {}, others: {}}
        - {state: ELS-RARE, with_psi: true, G: [1], leading: {}, others: {psi: psi0}}
        - {state: ELS-FREQ, with_psi: true, G: [1], leading: {psi: psi1}, others: {psi: psi2}}
        - {state: ELS-QP, with_psi: true, G: [1], others: {psi: psi2}}
        - {state: ELA, each: E, both_ways: true, G: [1], others: {psi: psi2}, basis: assumed}
        - {state: ELA, each: A, G: [1], leading: {psi: psi1}, others: {psi: psi2}, basis: assumed}

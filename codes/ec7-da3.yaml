title: "Eurocode 7 (EN 1997-1:2004), design approach 3: (A1 or A2)+M2+R3"
extend: _ec7
parameters:
  gamma_phi: {otherwise: 1.25, ELS: 1, clause: Table A.4, basis: public-transcription}
  gamma_c: {otherwise: 1.25, ELS: 1, clause: Table A.4, basis: public-transcription}
  gamma_cu: {otherwise: 1.4, ELS: 1, clause: Table A.4, basis: public-transcription}
  combinations:
    clause: EN 1990
    basis: public-transcription
    table:
      lines:
        - state: ELU
          set: A1
          G: [1.35, 1]
          leading: {factor: 1.5}
          others: {factor: 1.5, psi: psi0}
          geotechnical: {G: [1], variable: 1.3}  # set A2
        - {state: ELS, with_psi: false, G: [1], leading: {}, others: {}}
        - {state: ELS-RARE, with_psi: true, G: [1], leading: {}, others: {psi: psi0}}
        - {state: ELS-FREQ, with_psi: true, G: [1], leading: {psi: psi1}, others: {psi: psi2}}
        - {state: ELS-QP, with_psi: true, G: [1], others: {psi: psi2}}
        - {state: ELA, each: E, both_ways: true, G: [1], others: {psi: psi2}, basis: assumed}
        - {state: ELA, each: A, G: [1], leading: {psi: psi1}, others: {psi: psi2}, basis: assumed}

parameters:
  gamma_phi_EQU: {value: 1.25, basis: public-transcription}
  gamma_c_EQU: {value: 1.25, basis: public-transcription}
  gamma_cu_EQU: {value: 1.4, basis: public-transcription}
  combinations_EQU:
    basis: public-transcription
    table:
      lines:
        - {state: ELU, G: [1.1, 0.9], leading: {factor: 1.5}}
rules:
  wall.overturning: {states: [ELU, ELA], minimum: {ELU: 1}, basis: public-transcription}

# Each `minimum` is the resistance factor: 1 in the sets R1 and R3.
variants:
  slip_format: partial-factors
rules:
  footing.global_stability: {states: [ELU], minimum: 1, basis: public-transcription}
  wall.global_stability: {states: [ELU], minimum: 1, basis: public-transcription}

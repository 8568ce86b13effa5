rules:
  slope.stability: {states: [ELU], minimum: 1, basis: public-transcription}

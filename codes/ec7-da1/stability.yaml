parameters:
  slip_gamma_G: {A1: 1.35, A2: 1, basis: public-transcription}
  slip_gamma_Q: {A1: 1.5, A2: 1.3, basis: public-transcription}

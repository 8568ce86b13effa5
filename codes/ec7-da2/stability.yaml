parameters:
  slip_gamma_G: {value: 1.35, basis: public-transcription}
  slip_gamma_E: {value: 1.35, basis: assumed}
  slip_gamma_Q: {value: 1.5, basis: public-transcription}
rules:
  footing.global_stability: {minimum: 1.1, basis: public-transcription}
  wall.global_stability: {minimum: 1.1, basis: public-transcription}

# The weight of the ground and the surcharges on it are geotechnical actions: set A2.
parameters:
  slip_gamma_G: {value: 1, basis: public-transcription}
  slip_gamma_Q: {value: 1.3, basis: public-transcription}

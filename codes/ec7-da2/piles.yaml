parameters:
  pile_gamma_base: {ELU: 1.1, basis: public-transcription}
  pile_gamma_shaft: {ELU: 1.1, basis: public-transcription}
  pile_gamma_tension: {ELU: 1.15, basis: public-transcription}
  pile_gamma_model: {in-situ: 1.2, basis: assumed}

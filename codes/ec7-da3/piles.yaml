variants:
  pile_strength: factored-strength
parameters:
  pile_gamma_base: {ELU: 1, basis: public-transcription}
  pile_gamma_shaft: {ELU: 1, basis: public-transcription}
  pile_gamma_tension: {ELU: 1.1, basis: public-transcription}
rules:
  piles.method: {applies: false}  # this approach allows no other method

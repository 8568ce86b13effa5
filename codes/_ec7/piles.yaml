variants:
  pile_limits: partial-factors
parameters:
  pile_xi:
    basis: public-transcription
    table:
      profiles: [1,    2,    3,    4,    5,    7,    10]
      xi_3:     [1.40, 1.35, 1.33, 1.31, 1.29, 1.27, 1.25]
      xi_4:     [1.40, 1.27, 1.23, 1.20, 1.15, 1.12, 1.08]
  pile_gamma_model: {value: 1, basis: assumed}
  # The creep load of Fascicule 62. It only bounds the settlement that is estimated without a modulus.
  pile_creep_tip: {otherwise: 0.5, driven: 0.7, basis: assumed}
  pile_creep_shaft: {value: 0.7, basis: assumed}
rules:
  piles.compression: {states: [ELU, ELA], basis: public-transcription}
  piles.tension: {states: [ELU, ELA], requires: [], basis: public-transcription}
  piles.group: {states: [ELU, ELA], requires: [], basis: assumed}
  piles.block: {states: [ELU, ELA], requires: [], basis: assumed}
  piles.lateral: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.settlement: {states: [ELS], basis: public-transcription}
  piles.concrete: {states: [ELU], basis: assumed}
  piles.steel: {advisory: true, basis: assumed}
  piles.anchorage: {advisory: true, basis: assumed}
  piles.deep: {advisory: true, basis: assumed}
  piles.method: {advisory: true, basis: assumed}

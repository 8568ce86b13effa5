parameters:
  pile_creep_tip: {otherwise: 0.5, driven: 0.7, clause: C.4.1, basis: teaching-text}
  pile_creep_shaft: {value: 0.7, clause: C.4.1, basis: teaching-text}
  pile_gamma_compression: {ELU: 1.4, ELA: 1.2, ELS-RARE: 1.1, ELS: 1.4, clause: C.4.1, basis: teaching-text}
  pile_gamma_tension:
    {ELU: 1.4, ELA: {value: 1.3, basis: teaching-text}, ELS: 1.4, clause: C.4.1, basis: public-transcription}
  pile_tension_share: {ELU: 1, ELA: 1, ELS-RARE: 0.7, ELS: 0, clause: C.4.1, basis: public-transcription}
  pile_concrete_share: {ELS: 0.3, basis: public-transcription}
  pile_fc_max: {value: 25 MPa, basis: public-transcription}
  pile_k_1: {otherwise: 1.1, bored-slurry: 1.2, basis: public-transcription}
rules:
  piles.compression: {states: [ELU, ELA, ELS], clause: C.4.1, basis: teaching-text}
  piles.tension: {states: [ELU, ELA, ELS], requires: [], clause: C.4.1, basis: teaching-text}
  piles.group: {states: [ELU, ELA, ELS], requires: [], basis: teaching-text}
  piles.block: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.lateral: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.settlement: {states: [ELS], basis: public-transcription}
  piles.concrete: {states: [ELU, ELS], basis: public-transcription}
  piles.steel: {advisory: true, basis: teaching-text}
  piles.anchorage: {advisory: true, basis: teaching-text}
  piles.deep: {advisory: true, basis: teaching-text}
  piles.method: {advisory: true, basis: teaching-text}

variants:
  pile_limits: shares
parameters:
  pile_tip_share: {ELU: 0.5, ELA: {value: 0.5, basis: assumed}, ELS: 0.33, clause: DTU 13.2, basis: teaching-text}
  pile_shaft_share: {ELU: 0.75, ELA: {value: 0.75, basis: assumed}, ELS: 0.5, clause: DTU 13.2, basis: teaching-text}
  pile_tension_share: {value: 0, basis: assumed}
rules:
  piles.compression: {states: [ELU, ELA, ELS], clause: DTU 13.2, basis: teaching-text}
  piles.tension: {states: [ELU, ELA, ELS], requires: [], clause: DTU 13.2, basis: teaching-text}
  piles.group: {states: [ELU, ELA, ELS], requires: [], basis: teaching-text}
  piles.block: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.lateral: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.settlement: {states: [ELS], basis: public-transcription}
  piles.concrete: {states: [ELU], basis: teaching-text}
  piles.steel: {advisory: true, basis: teaching-text}
  piles.anchorage: {advisory: true, basis: teaching-text}
  piles.deep: {advisory: true, basis: teaching-text}
  piles.method: {advisory: true, basis: teaching-text}

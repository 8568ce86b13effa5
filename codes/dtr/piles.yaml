parameters:
  pile_k_c:
    basis: teaching-text
    table:
      between: [5 MPa, 15 MPa]
      rows:
        - {piles: [drilled, screwed], soils: {clay: [0.35], sand: [0.15]}}
        - {piles: [driven], soils: {clay: [0.45], sand: [0.50, 0.40]}}
  pile_beta:
    basis: teaching-text
    table:
      rows:
        - {piles: [drilled, screwed, driven], soils: {clay: {beta: 100, cap: 40 kPa}, sand: {beta: 250, cap: 80 kPa}}}
        - {piles: [driven], soils: {sand: {beta: 300, cap: 80 kPa}}, basis: assumed}
        - {piles: [driven-steel-closed], soils: {sand: {beta: 300, cap: 80 kPa}}}
  pile_creep_tip: {otherwise: 2/5, driven: 2/3, basis: teaching-text}
  pile_creep_shaft: {value: 2/3, basis: teaching-text}
  pile_gamma_compression: {ELU: 1.4, ELA: 1.25, ELS: 1.4, lab: {ELU: 3, ELA: 2.5, ELS: 3}, basis: teaching-text}
  pile_gamma_tension:
    {otherwise: 1.5, ELA: {value: 1.5, basis: teaching-text}, lab: {ELA: 1.5}, basis: assumed}
  pile_tension_share: {ELU: 1, ELA: 1, ELS: 0, basis: assumed}
rules:
  piles.compression: {states: [ELU, ELA, ELS], basis: teaching-text}
  piles.tension: {states: [ELU, ELA, ELS], requires: [], basis: teaching-text}
  piles.group: {states: [ELU, ELA, ELS], requires: [], basis: teaching-text}
  piles.block: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.lateral: {states: [ELU, ELA, ELS], requires: [], basis: assumed}
  piles.settlement: {states: [ELS], basis: public-transcription}
  piles.concrete: {states: [ELU], basis: teaching-text}
  piles.steel: {advisory: true, basis: teaching-text}
  piles.anchorage: {advisory: true, basis: teaching-text}
  piles.deep: {advisory: true, basis: teaching-text}
  piles.method: {advisory: true, basis: teaching-text}

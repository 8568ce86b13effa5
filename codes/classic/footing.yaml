variants:
  sliding_formula: global-factor
parameters:
  sliding_factor: {ELS: 1.5, ELA: 1.2, basis: assumed}  # those of a wall
  contact_share: {value: 2/3, basis: assumed}
rules:
  footing.middle_third: {states: [ELS], maximum: 1, basis: teaching-text}
  footing.sliding: {states: [ELS, ELA], basis: assumed}

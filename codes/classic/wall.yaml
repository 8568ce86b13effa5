variants:
  wall_safety: global-factors
rules:
  wall.sliding:
    states: [ELS, ELA]
    minimum: {ELS: {otherwise: 1.5, passive-counted: 2}}
    basis: teaching-text
  wall.overturning:
    states: [ELS, ELA]
    minimum: {ELS: {otherwise: 1.5, passive-counted: 2}}
    basis: teaching-text
  wall.middle_third: {states: [ELS], maximum: 1, basis: teaching-text}
  wall.bearing: {states: [ELS, ELA], basis: teaching-text}
  wall.weak_layer: {states: [ELS, ELA], basis: assumed}

parameters:
  lpc_thresholds:
    basis: teaching-text
    table: {clean: 5 %, dirty: 12 %, fine: 50 %, uniformity: {G: 4, S: 6}, curvature: [1, 3]}
  w_L_plastic: {value: 50 %, basis: assumed}
  rounding: {value: 1 %, basis: assumed}
rules:
  sample.saturation: {advisory: true, maximum: 105 %, basis: assumed}
  sample.supports_design: {advisory: true, basis: teaching-text}

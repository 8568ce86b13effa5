parameters:
  settlement_reach: {otherwise: 3, strip: 6, basis: assumed}
  B_reference: {value: 0.6 m, basis: teaching-text}
  lambda_c_table:
    basis: teaching-text
    table: {circle: 1, ratios: [1, 2, 3, 5, 20], values: [1.10, 1.20, 1.30, 1.40, 1.50]}
  lambda_d_table:
    basis: teaching-text
    table: {circle: 1, ratios: [1, 2, 3, 5, 20], values: [1.12, 1.53, 1.78, 2.14, 2.65]}
  C_f_table:
    basis: teaching-text
    table: {circle: 0.79, ratios: [1, 2, 3, 5, 10, 20], values: [0.88, 1.21, 1.43, 1.72, 2.18, 2.54]}
  alpha_table:
    basis: teaching-text
    table:
      families:  # by Em/pl
        clay: [{alpha: 1, above_ratio: 16}, {alpha: 2/3, from_ratio: 9}, {alpha: 1/2}]
        sand: [{alpha: 1/2, above_ratio: 12}, {alpha: 1/3}]
rules:
  footing.settlement: {states: [ELS], basis: teaching-text}
  footing.differential: {states: [ELS], basis: teaching-text}

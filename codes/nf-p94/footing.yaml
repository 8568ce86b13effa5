variants:
  bearing_methods: no-probe
  admissible_stress: net-force
  bearing_curve: exponential
  bearing_window: narrowed
  eccentricity_measure: effective-area
parameters:
  gamma_Rv: {ELU: 1.4, ELA: 1.2, ELS: 2.3, clause: NF P 94-261, basis: public-transcription}
  gamma_Rdv: {pmt: 1.2, cpt: 1.2, lab: {long: 2, short: 1.2}, clause: NF P 94-261, basis: public-transcription}
  gamma_Rh: {ELU: 1.21, ELA: 1.1, clause: NF P 94-261, basis: public-transcription}  # with the model factor
  undrained_sliding_ratio: {value: 0.4, clause: NF P 94-261, basis: public-transcription}
  k_p_curves:
    clause: NF P 94-261
    basis: public-transcription
    table:
      families:  # a, b, c, k0
        clay: {strip: [0.2, 0.02, 1.3, 0.8], square: [0.3, 0.02, 1.5, 0.8]}
        sand: {strip: [0.3, 0.05, 2, 1], square: [0.22, 0.18, 5, 1]}
        chalk: {strip: [0.28, 0.22, 2.8, 0.8], square: [0.35, 0.31, 3, 0.8]}
        marl: &marl {strip: [0.2, 0.2, 3, 0.8], square: [0.2, 0.3, 3, 0.8]}
        rock: *marl
  k_c_curves:
    clause: NF P 94-261
    basis: public-transcription
    table:
      families:  # a, b, c, k0
        clay: {strip: [0.07, 0.007, 1.3, 0.27], square: [0.1, 0.007, 1.5, 0.27]}
        sand: {strip: [0.04, 0.006, 2, 0.09], square: [0.03, 0.02, 5, 0.09]}
        chalk: &chalk {strip: [0.04, 0.03, 3, 0.11], square: [0.05, 0.04, 3, 0.11]}
        marl: *chalk
        rock: *chalk
rules:
  footing.bearing: {states: [ELU, ELA, ELS], clause: NF P 94-261, basis: public-transcription}
  footing.weak_layer: {states: [ELU, ELA, ELS], basis: assumed}
  footing.sliding: {states: [ELU, ELA], clause: NF P 94-261, basis: public-transcription}
  footing.eccentricity:
    states: [ELU, ELA, ELS]
    advisory: false
    clause: NF P 94-261
    basis: public-transcription
    minimum:
      ELU: 1/15
      ELA: {value: 1/15, basis: assumed}
      ELS-RARE: 1/2
      ELS: 2/3
      circle: {ELU: 3/40, ELA: {value: 3/40, basis: assumed}, ELS-RARE: 9/16, ELS: 3/4}
  footing.steel: {states: [ELU], advisory: true, basis: assumed}

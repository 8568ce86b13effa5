parameters:
  gamma_q: {ELU: 2, ELA: 2, ELS: 3, basis: teaching-text}
  gamma_report: {value: 3, basis: assumed}
  probe_divisor: {value: 7, basis: assumed}  # the teaching text allows 5 to 7
  gamma_steel: {value: 1.15, basis: teaching-text}
  bearing_factors:
    basis: teaching-text
    table:
      phi:     [0,    5,   10,  15,  20,   25,   30,   35,   40,   45]
      N_c:     [5.14, 6.5, 8.4, 11,  14.8, 20.7, 30,   46,   75.3, 134]
      N_gamma: [0,    0.1, 0.5, 1.4, 3.5,  8.1,  18.1, 41.1, 100,  254]
      N_q:     [1,    1.6, 2.5, 4,   6.4,  10.7, 18.4, 33.3, 64.2, 135]
  k_p_table:
    basis: teaching-text
    table:
      classes:  # k1, k2
        clay-A: [0.8, 0.25]
        clay-B: [0.8, 0.35]
        clay-C: [0.8, 0.50]
        sand-A: [1, 0.35]
        sand-B: [1, 0.50]
        sand-C: [1, 0.80]
        chalk-A: [0.8, 0.25]
        chalk-B: [1.3, 0.27]
        chalk-C: [1.3, 0.27]
        marl-A: [1, 0.27]
        marl-B: [1, 0.27]
        rock-A: [1, 0.27]
        rock-B: [1, 0.27]
  k_c_table:
    basis: teaching-text
    table:
      classes:  # k1, k2
        clay-A: [0.32, 0.35]
        clay-B: [0.32, 0.35]
        clay-C: [0.32, 0.35]
        sand-A: [0.14, 0.35]
        sand-B: [0.11, 0.50]
        sand-C: [0.08, 0.80]
        chalk-A: [0.32, 0.35]
        chalk-B: [0.17, 0.27]
        chalk-C: [0.17, 0.27]
        marl-A: [0.17, 0.27]
        marl-B: [0.17, 0.27]
        rock-A: [0.17, 0.27]
        rock-B: [0.17, 0.27]
      bases: {clay-B: public-transcription, clay-C: public-transcription, chalk-C: assumed}
rules:
  footing.bearing: {states: [ELU, ELA, ELS], basis: teaching-text}
  footing.weak_layer: {states: [ELU, ELA, ELS], basis: teaching-text}
  footing.rigidity: {advisory: true, basis: teaching-text}
  footing.frost_depth: {advisory: true, minimum: {lowland: 0.5 m, mountain: 1 m}, basis: teaching-text}

variants:
  pile_limits: model-factors
  pile_correlations: exponential
  pile_efficiency: on-shaft
parameters:
  pile_k_p:
    basis: public-transcription
    table:
      rows:  # k_pmax
        - piles: [bored, bored-slurry, bored-lined, bored-cased, shaft]
          soils: {clay: 1.15, sand: 1.10, chalk: 1.45, marl: 1.45, rock: 1.45}
        - piles: [cfa]
          soils: {clay: 1.30, sand: 1.65, chalk: 1.60, marl: 1.60, rock: 2.00}
        - piles: [screwed-cast, screwed-cased]
          soils: {clay: 1.55, sand: 3.20, chalk: 2.35, marl: 2.10, rock: 2.10}
        - piles: [driven-precast, driven-coated, driven-cast, driven-steel-closed]
          soils: {clay: 1.35, sand: 3.10, chalk: 2.30, marl: 2.30, rock: 2.30}
        - piles: [driven-steel-open]
          soils: {clay: 1.00, sand: 1.90, chalk: 1.40, marl: 1.40, rock: 1.20}
        - piles: [driven-H]
          soils: {clay: 1.20, sand: 3.10, chalk: 1.70, marl: 2.20, rock: 1.50}
        - piles: [driven-sheet]
          soils: {clay: 1.00, sand: 1.00, chalk: 1.00, marl: 1.00, rock: 1.20}
        - piles: [grouted-low, grouted-high]
          soils: {clay: 1.15, sand: 1.10, chalk: 1.45, marl: 1.45, rock: 1.45}
  pile_alpha:
    basis: public-transcription
    table:
      shapes:  # a, b, c
        clay: [0.003, 0.04, 3.5]
        sand: [0.01, 0.06, 1.2]
        chalk: [0.007, 0.07, 1.3]
        marl: [0.008, 0.08, 3]
        rock: [0.01, 0.08, 3]
      rows:  # α, greatest qs
        - piles: [bored]
          soils: {clay: [1.1, 90 kPa], sand: [1.0, 90 kPa], chalk: [1.8, 200 kPa], marl: [1.5, 170 kPa],
                  rock: [1.6, 200 kPa]}
        - piles: [bored-slurry]
          soils: {clay: [1.25, 90 kPa], sand: [1.4, 90 kPa], chalk: [1.8, 200 kPa], marl: [1.5, 170 kPa],
                  rock: [1.6, 200 kPa]}
        - piles: [bored-lined]
          soils: {clay: [0.7, 50 kPa], sand: [0.6, 50 kPa], chalk: [0.5, 50 kPa], marl: [0.9, 90 kPa]}
        - piles: [bored-cased]
          soils: {clay: [1.25, 90 kPa], sand: [1.4, 90 kPa], chalk: [1.7, 170 kPa], marl: [1.4, 170 kPa]}
        - piles: [shaft]
          soils: {clay: [1.3, 90 kPa]}
        - {piles: [drilled], when: grooved, alone: true, soils: {clay: [1.3, 90 kPa]}}
        - piles: [cfa]
          soils: {clay: [1.5, 90 kPa], sand: [1.8, 170 kPa], chalk: [2.1, 200 kPa], marl: [1.6, 200 kPa],
                  rock: [1.6, 200 kPa]}
        - piles: [screwed-cast]
          soils: {clay: [1.9, 130 kPa], sand: [2.1, 200 kPa], chalk: [1.7, 170 kPa], marl: [1.7, 170 kPa]}
        - piles: [screwed-cased]
          soils: {clay: [0.6, 50 kPa], sand: [0.6, 90 kPa], chalk: [1.0, 90 kPa], marl: [0.7, 90 kPa]}
        - piles: [driven-precast]
          soils: {clay: [1.1, 130 kPa], sand: [1.4, 130 kPa], chalk: [1.0, 90 kPa], marl: [0.9, 90 kPa]}
        - piles: [driven-coated]
          soils: {clay: [2.0, 170 kPa], sand: [2.1, 260 kPa], chalk: [1.9, 200 kPa], marl: [1.6, 200 kPa]}
        - piles: [driven-cast]
          soils: {clay: [1.2, 90 kPa], sand: [1.4, 130 kPa], chalk: [2.1, 260 kPa], marl: [1.0, 200 kPa]}
        - piles: [driven-steel-closed]
          soils: {clay: [0.8, 90 kPa], sand: [1.2, 90 kPa], chalk: [0.4, 50 kPa], marl: [0.9, 90 kPa]}
        - piles: [driven-steel-open]
          soils: {clay: [1.2, 90 kPa], sand: [0.7, 50 kPa], chalk: [0.5, 50 kPa], marl: [1.0, 90 kPa],
                  rock: [1.0, 90 kPa]}
        - piles: [driven-H]
          soils: {clay: [1.1, 90 kPa], sand: [1.0, 130 kPa], chalk: [0.4, 50 kPa], marl: [1.0, 90 kPa],
                  rock: [0.9, 90 kPa]}
        - piles: [driven-sheet]
          soils: {clay: [0.9, 90 kPa], sand: [0.8, 50 kPa], chalk: [0.4, 50 kPa], marl: [1.2, 90 kPa],
                  rock: [1.2, 90 kPa]}
        - piles: [grouted-low]
          soils: {clay: [2.7, 200 kPa], sand: [2.9, 380 kPa], chalk: [2.4, 320 kPa], marl: [2.4, 320 kPa],
                  rock: [2.4, 320 kPa]}
        - piles: [grouted-high]
          soils: {clay: [3.4, 200 kPa], sand: [3.8, 440 kPa], chalk: [3.1, 440 kPa], marl: [3.1, 440 kPa],
                  rock: [3.1, 500 kPa]}
  pile_open_sections: {table: {kinds: {}}, basis: public-transcription}  # they have rows of their own above
  pile_k_c: {table: {rows: []}, basis: assumed}  # only the pressuremeter method is held
  pile_beta: {table: {rows: []}, basis: assumed}
  pile_creep_tip: {otherwise: 0.5, driven: 0.7, screwed: 0.7, basis: public-transcription}
  pile_creep_shaft: {value: 0.7, basis: public-transcription}
  pile_gamma_ground: {value: 1.1, basis: public-transcription}
  pile_model_factors:
    basis: public-transcription
    table:
      rows:  # in compression, in tension; by the soil at the toe
        - piles: [drilled, screwed, driven]
          soils: {clay: [1.15, 1.4], sand: [1.15, 1.4], chalk: [1.4, 1.7], marl: [1.15, 1.4], rock: [1.15, 1.4]}
        - piles: [driven-coated, grouted-low, grouted-high]
          soils: {clay: [2, 2], sand: [2, 2], chalk: [2, 2], marl: [2, 2], rock: [2, 2]}
  pile_gamma_compression: {ELU: 1.1, ELA: 1, ELS-RARE: 0.9, ELS: 1.1, basis: public-transcription}
  pile_gamma_tension: {ELU: 1.15, ELA: 1.05, ELS-RARE: 1.1, ELS: 1.5, basis: public-transcription}
  pile_tension_share: {ELU: 1, ELA: 1, ELS: 0.7, basis: public-transcription}
  pile_flat_settlement: {screwed: 0.009, basis: assumed}
rules:
  piles.compression: {states: [ELU, ELA, ELS], clause: NF P 94-262, basis: public-transcription}
  piles.tension: {states: [ELU, ELA, ELS], clause: NF P 94-262, basis: public-transcription}
  piles.group: {states: [ELU, ELA, ELS], clause: NF P 94-262, basis: public-transcription}
  piles.block: {states: [ELU, ELA, ELS], basis: assumed}

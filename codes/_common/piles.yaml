# What piles have in common. There is no rule here: a code that covers piles lists its own.
# In a table, `piles` names kinds, or all those that are `drilled`, `screwed` or `driven`. Later rows prevail.
parameters:
  pile_long: {value: 30 m, basis: teaching-text}
  pile_free_spacing: {value: 3, basis: teaching-text}

  pile_k_p:
    basis: teaching-text
    table:
      rows:  # for rock, the lower bound
        - piles: [drilled, screwed]
          soils: {clay-A: 1.1, clay-B: 1.2, clay-C: 1.3, sand-A: 1.0, sand-B: 1.1, sand-C: 1.2,
                  chalk-A: 1.1, chalk-B: 1.4, chalk-C: 1.8, marl: 1.8, rock: 1.1}
        - piles: [driven]
          soils: {clay-A: 1.4, clay-B: 1.5, clay-C: 1.6, sand-A: 4.2, sand-B: 3.7, sand-C: 3.2,
                  chalk-A: 1.6, chalk-B: 2.2, chalk-C: 2.6, marl: 2.6, rock: 1.8}
  pile_k_c:
    clause: Fascicule 62
    basis: teaching-text
    table:
      rows:
        - piles: [drilled, screwed]
          soils: {clay: [0.40], sand: [0.15], chalk-A: [0.20], chalk-B: [0.30]}
        - piles: [driven]
          soils: {clay: [0.55], sand: [0.50], chalk-A: [0.30], chalk-B: [0.45]}
  pile_N_q_exponent: {value: 3.04, basis: teaching-text}
  pile_N_c_undrained: {value: 7, basis: teaching-text}
  pile_phi_max: {value: 45 deg, basis: assumed}
  pile_open_sections:
    basis: teaching-text
    table:
      kinds:  # on the tip, on the shaft
        driven-steel-open: {clay: [0.5, 1], sand: [0.5, 1]}
        driven-H: {clay: [0.5, 1], sand: [0.75, 1]}
        driven-sheet: {clay: [0.5, 1], sand: [0.3, 0.5]}

  pile_curves:
    basis: public-transcription
    table:
      curves:  # the least of the lines, (pl* + offset)/divisor, and of a parabola that rises to its `level`
        Q1: {level: 40 kPa, level_from: 1.5 MPa, lines: &Q5 [[-0.2 MPa, 9], [3.3 MPa, 32]]}
        Q2: {level: 80 kPa, level_from: 2 MPa, lines: *Q5}
        Q3: {level: 120 kPa, level_from: 2.5 MPa, lines: *Q5}
        Q4: {level: 160 kPa, level_from: 3 MPa, lines: *Q5}
        Q5: {lines: *Q5}
        Q6: {lines: [[0.4 MPa, 10], [4 MPa, 30]]}
        Q7: {lines: [[0.4 MPa, 10]]}
      rows:
        - piles: [bored]
          soils: {clay-A: Q1, clay-B: Q1, clay-C: Q2, chalk-A: Q1, chalk-B: Q3, chalk-C: Q4, marl-A: Q3, marl-B: Q4,
                  rock: Q6}
        - {piles: [bored], when: grooved, soils: {clay-B: Q2, clay-C: Q3, chalk-C: Q5, marl-B: Q5}}
        - piles: [bored-slurry]
          soils: {clay: Q1, sand-A: Q1, sand-B: Q2, sand-C: Q3, chalk-A: Q1, chalk-B: Q3, chalk-C: Q4, marl-A: Q3,
                  marl-B: Q4, rock: Q6}
        - {piles: [bored-slurry], when: grooved, soils: {clay-B: Q2, clay-C: Q2, chalk-C: Q5, marl-B: Q5}}
        - {piles: [bored-slurry], when: long, soils: {sand-B: Q1, sand-C: Q2}}
        - piles: [bored-cased]
          soils: {clay: Q1, sand-A: Q1, sand-B: Q2, sand-C: Q3, chalk-A: Q1, chalk-B: Q2, chalk-C: Q3, marl-A: Q3,
                  marl-B: Q4}
        - {piles: [bored-cased], when: dry, soils: {clay-B: Q2, clay-C: Q2, chalk-C: Q4}}
        - {piles: [bored-cased], when: long, soils: {sand-B: Q1, sand-C: Q2}}
        - piles: [bored-lined]
          soils: {clay: Q1, sand-A: Q1, sand-B: Q1, sand-C: Q2, marl-A: Q2, marl-B: Q3}
        - piles: [shaft]
          soils: {clay-A: Q1, clay-B: Q2, clay-C: Q3, chalk-A: Q1, chalk-B: Q2, chalk-C: Q3, marl-A: Q4, marl-B: Q5,
                  rock: Q6}
        - piles: [driven-steel-closed]
          soils: &steel {clay-A: Q1, clay-B: Q2, clay-C: Q2, sand-A: Q2, sand-B: Q2, sand-C: Q3, marl-A: Q3, marl-B: Q4,
                  rock: Q4}
        - {piles: [driven-steel-open, driven-H, driven-sheet], soils: *steel, basis: assumed}
        - piles: [driven-precast]
          soils: {clay-A: Q1, clay-B: Q2, clay-C: Q2, sand: Q3, marl-A: Q3, marl-B: Q4, rock: Q4}
        - piles: [driven-cast]
          soils: {clay-A: Q1, clay-B: Q2, clay-C: Q2, sand-A: Q2, sand-B: Q2, sand-C: Q3, chalk-A: Q1, chalk-B: Q2,
                  chalk-C: Q3, marl-A: Q3, marl-B: Q4}
        - piles: [driven-coated]
          soils: {clay-A: Q1, clay-B: Q2, clay-C: Q2, sand-A: Q3, sand-B: Q3, sand-C: Q4, marl-A: Q3, marl-B: Q4}
        - piles: [grouted-low]
          soils: {clay-A: Q1, clay-B: Q2, clay-C: Q2, sand: Q3, chalk-A: Q2, chalk-B: Q3, chalk-C: Q4, marl: Q5}
        - piles: [grouted-high]
          soils: {clay-B: Q4, clay-C: Q5, sand-A: Q5, sand-B: Q5, sand-C: Q6, chalk-B: Q5, chalk-C: Q6, marl: Q6,
                  rock: Q7}
  pile_beta:
    clause: Fascicule 62
    basis: teaching-text
    table:
      least_qc: 1 MPa  # from a public transcription
      rows:
        - piles: [bored, bored-slurry]
          soils:
            clay-A: {cap: 15 kPa}
            clay-B: {cap: 40 kPa}
            clay-C: {cap: 40 kPa}
            sand-A: {beta: 200}
            sand-B: {beta: 200}
            sand-C: {beta: 200, cap: 120 kPa}
            chalk-A: {beta: 125, cap: 40 kPa}
            chalk-B: {beta: 80, cap: 120 kPa}
        - {piles: [bored, bored-slurry], when: grooved, soils: {clay-B: {beta: 75, cap: 80 kPa}, clay-C: {cap: 80 kPa}}}
        - piles: [bored-cased]
          soils:
            clay-A: {cap: 15 kPa}
            clay-B: {beta: 100, cap: 40 kPa}
            clay-C: {cap: 40 kPa}
            sand-A: {beta: 250}
            sand-B: {beta: 250, cap: 40 kPa}
            sand-C: {beta: 300, cap: 120 kPa}
            chalk-A: {beta: 125, cap: 40 kPa}
            chalk-B: {beta: 100, cap: 80 kPa}
        - piles: [bored-cased]
          when: dry
          soils: {clay-B: {beta: 100, cap: 60 kPa}, clay-C: {beta: 100, cap: 80 kPa}}
        - piles: [driven-steel-closed]
          soils: &steel-cone
            clay-A: {cap: 15 kPa}
            clay-B: {beta: 120, cap: 40 kPa}
            clay-C: {beta: 150, cap: 80 kPa}
            sand-A: {beta: 300}
            sand-B: {beta: 300}
            sand-C: {beta: 300, cap: 120 kPa}
        - {piles: [driven-steel-open, driven-H, driven-sheet], soils: *steel-cone, basis: assumed}
        - piles: [driven-precast]
          soils:
            clay-A: {cap: 15 kPa}
            clay-B: {beta: 75, cap: 80 kPa}
            clay-C: {cap: 80 kPa}
            sand-A: {beta: 150}
            sand-B: {beta: 150}
            sand-C: {beta: 150, cap: 120 kPa}
  pile_adhesion: {concrete: 0.7, steel: 0.5, basis: teaching-text}

  pile_downdrag:
    basis: public-transcription
    table:
      rows:  # clay-A stands for peat and soft clay, and sand-A for loose sand
        - {piles: [drilled, screwed], soils: {clay-A: 0.15, clay: 0.20, sand-A: 0.45, sand: 1}}
        - {piles: [bored-cased, bored-lined], soils: {clay-A: 0.10, clay: 0.15}}
        - {piles: [driven], soils: {clay-A: 0.20, clay: 0.30, sand-A: 0.45, sand: 1}}

  pile_transfer:
    basis: public-transcription
    table: {cohesive: [2, 11], frictional: [0.8, 4.8], softening: 5}  # shaft, tip
  pile_modulus: {concrete: 10 GPa, steel: 210 GPa, basis: assumed}  # that of concrete is for lasting loads
  pile_steel_share: {value: 4 %, basis: assumed}  # a thin tube, whose wall is a hundredth of its diameter
  pile_flat_settlement: {otherwise: 0.006, driven: 0.009, basis: teaching-text}
  pile_flat_range: {value: 0.7, basis: teaching-text}

  pile_concrete_share: {ELU: 0.85, basis: teaching-text}
  pile_gamma_concrete: {value: 1.5, basis: teaching-text}
  pile_steel_ratio: {value: 0.5 %, basis: teaching-text}
  pile_steel_cover: {value: 7 cm, basis: teaching-text}

  pile_confinement: {value: 100 kPa, basis: teaching-text}
  pile_short_anchorage: {value: 3, basis: teaching-text}
  pile_short_anchorage_min: {value: 1.5 m, basis: teaching-text}
  pile_long_anchorage: {value: 6, basis: teaching-text}
  pile_long_anchorage_min: {value: 3 m, basis: teaching-text}
  pile_under_toe: {value: 4, basis: teaching-text}
  pile_deep_ratio: {value: 5, basis: teaching-text}
  pile_hand_dug: {value: 1.2 m, basis: teaching-text}

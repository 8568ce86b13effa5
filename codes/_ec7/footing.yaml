# No approach has resistance factors at ELA, so a load in that state is not checked until a national annex adds them.
variants:
  bearing_formula: annex-d
  bearing_strength: factored
  bearing_methods: lab-only
  admissible_stress: gross
  sliding_formula: eurocode
  eccentricity_measure: offset
parameters:
  gamma_Rv: {ELU: 1, clause: Table A.5, basis: public-transcription}  # R1 and R3
  gamma_Rh: {ELU: 1, clause: Table A.5, basis: public-transcription}
  undrained_sliding_ratio: {value: 0.4, clause: 6.5.3, basis: public-transcription}
rules:
  footing.bearing: {states: [ELU, ELA], clause: "6.5.2, Annex D", basis: public-transcription}
  footing.weak_layer: {states: [ELU, ELA], basis: assumed}
  footing.sliding: {states: [ELU, ELA], clause: 6.5.3, basis: public-transcription}
  footing.eccentricity: {states: [ELU, ELA], advisory: true, maximum: 1/3, clause: 6.5.4, basis: public-transcription}

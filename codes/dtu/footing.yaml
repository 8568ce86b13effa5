variants:
  sliding_formula: fixed-ratio
  admissible_stress: gross-at-ELU
parameters:
  sliding_ratio: {value: 0.5, basis: public-transcription}
  shallow_ratio: {value: 6, basis: teaching-text}
  shallow_depth: {value: 3 m, basis: teaching-text}
rules:
  footing.middle_third: {maximum: 1, basis: assumed}
  footing.sliding: {states: [ELU, ELA], basis: public-transcription}
  footing.steel: {states: [ELU], advisory: true, basis: teaching-text}
  footing.shallow: {advisory: true, basis: teaching-text}

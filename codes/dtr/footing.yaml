variants:
  sliding_formula: fixed-ratio
  limit_pressure: capped
parameters:
  pl_cap: {value: 1.5, basis: teaching-text}
  sliding_ratio: {value: 0.5, basis: public-transcription}
  shallow_ratio: {value: 6, basis: assumed}
  shallow_depth: {value: 3 m, basis: assumed}
rules:
  footing.middle_third: {maximum: 1, basis: assumed}
  footing.seismic_eccentricity: {states: [ELA], maximum: 1, clause: RPA 10.1.5, basis: public-transcription}
  footing.sliding: {states: [ELU, ELA], basis: public-transcription}
  footing.steel: {states: [ELU], advisory: true, basis: teaching-text}
  footing.shallow: {advisory: true, basis: assumed}

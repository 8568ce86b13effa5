variants:
  sliding_formula: partial-factors
  shallow_measure: equivalent-embedment
parameters:
  gamma_q: {ELU: 2, ELA: 2, ELS: 3, clause: B.3.1, basis: teaching-text}
  gamma_g1: {value: 1.2, clause: B.3.4, basis: teaching-text}
  gamma_g2: {value: 1.5, clause: B.3.4, basis: teaching-text}
  sliding_cohesion_cap: {value: 75 kPa, clause: B.3.4, basis: public-transcription}
  shallow_ratio: {value: 1.5, basis: teaching-text}
rules:
  footing.bearing: {clause: B.3.1, basis: teaching-text}
  footing.overturning: {states: [ELU, ELA], minimum: 10 %, clause: B.3.2, basis: teaching-text}
  footing.decompression: {states: [ELS], minimum: {ELS-RARE: 75 %, ELS: 100 %}, clause: B.3.3, basis: teaching-text}
  footing.sliding: {states: [ELU, ELA], clause: B.3.4, basis: teaching-text}
  footing.steel: {states: [ELU], advisory: true, basis: teaching-text}
  footing.shallow: {advisory: true, basis: teaching-text}

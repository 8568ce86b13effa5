# Unless a pack says otherwise, it combines the wall's actions and the base takes its footing rules.
variants:
  wall_safety: combined-actions
parameters:
  k_h_ratio: {value: 1, basis: public-transcription}
  k_v_ratio: {value: 0.3, basis: public-transcription}
  slope_run: {value: 10, basis: assumed}
rules:
  wall.sliding: {states: [ELA], minimum: {ELA: 1.2}, basis: assumed}
  wall.overturning: {states: [ELA], minimum: {ELA: 1.3}, basis: assumed}

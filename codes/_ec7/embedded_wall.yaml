# Bending and the anchor compare unfactored forces with allowable values, as under `classic`.
variants:
  embedment_safety: partial-factors
parameters:
  gamma_Re: {value: 1, basis: public-transcription}  # R1 and R3
  counter_thrust: {value: 1.2, basis: assumed}
rules:
  embedded_wall.embedment: {states: [ELU], basis: public-transcription}
  embedded_wall.bending: {basis: assumed}
  embedded_wall.anchor: {basis: assumed}
  embedded_wall.piping: {clause: HYD, basis: public-transcription}

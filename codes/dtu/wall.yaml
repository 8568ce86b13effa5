# No text of this code on walls was available, so the limits are those of `classic`.
rules:
  wall.sliding: {minimum: {ELS: {otherwise: 1.5, passive-counted: 2}}, basis: assumed}
  wall.overturning: {minimum: {ELS: {otherwise: 1.5, passive-counted: 2}}, basis: assumed}
  wall.middle_third: {maximum: 1, basis: assumed}
  wall.bearing: {basis: assumed}

variants:
  passive_moment: moment-ignored
  wall_bearing: gross
rules:
  wall.overturning: {minimum: {ELS: 2}, basis: teaching-text}

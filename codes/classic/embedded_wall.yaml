parameters:
  gamma_Re: {value: 2, basis: assumed}
  counter_thrust: {value: 1.2, basis: assumed}
rules:
  embedded_wall.embedment: {basis: assumed}
  embedded_wall.bending: {basis: teaching-text}
  embedded_wall.anchor: {basis: teaching-text}
  embedded_wall.piping: {minimum: 3, basis: assumed}

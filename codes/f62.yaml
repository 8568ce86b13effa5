title: Fascicule 62 titre V (1993)
extend: _common
parameters:
  gamma_phi: {value: 1, basis: teaching-text}
  gamma_c: {value: 1, basis: teaching-text}
  gamma_cu: {value: 1, basis: teaching-text}

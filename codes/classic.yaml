title: Global safety factors, as taught in French-speaking schools
extend: _common
requires: [ELS]
parameters:
  gamma_phi: {value: 1, basis: teaching-text}
  gamma_c: {value: 1, basis: teaching-text}
  gamma_cu: {value: 1, basis: teaching-text}

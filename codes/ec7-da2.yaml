title: "Eurocode 7 (EN 1997-1:2004), design approach 2: A1+M1+R2"
extend: _ec7
parameters:
  gamma_phi: {value: 1, clause: Table A.4, basis: public-transcription}
  gamma_c: {value: 1, clause: Table A.4, basis: public-transcription}
  gamma_cu: {value: 1, clause: Table A.4, basis: public-transcription}

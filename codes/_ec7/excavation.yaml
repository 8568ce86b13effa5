variants:
  hydraulic_format: partial-factors
parameters:
  gamma_upl_dst: {value: 1.0, clause: UPL, basis: public-transcription}
  gamma_upl_stb: {value: 0.9, clause: UPL, basis: public-transcription}
  gamma_hyd_dst: {value: 1.35, clause: HYD, basis: public-transcription}
  gamma_hyd_stb: {value: 0.9, clause: HYD, basis: public-transcription}
rules:
  excavation.uplift: {clause: UPL, basis: public-transcription}
  excavation.piping: {clause: HYD, basis: public-transcription}

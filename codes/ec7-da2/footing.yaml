variants:
  bearing_methods: any-method
parameters:
  gamma_Rv: {ELU: 1.4, clause: Table A.5, basis: public-transcription}
  gamma_Rh: {ELU: 1.1, clause: Table A.5, basis: public-transcription}
  gamma_Rdv: {pmt: 1.2, cpt: 1.2, dpt: 1.2, basis: assumed}

parameters:
  gamma_Re: {value: 1.4, basis: public-transcription}

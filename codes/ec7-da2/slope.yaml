rules:
  slope.stability: {minimum: 1.1, basis: public-transcription}

parameters:
  # A base that stays drained keeps its long-term model factor while the backfill is undrained.
  gamma_Rdv: {lab: {short: {drained-base: 2}}, clause: NF P 94-261, basis: public-transcription}

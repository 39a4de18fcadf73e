hotel:
  maxNights: 14

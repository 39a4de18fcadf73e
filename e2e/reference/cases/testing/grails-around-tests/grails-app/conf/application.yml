shop:
  fee: 2

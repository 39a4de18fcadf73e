shop:
    name: Corner
    hours: [9, 17]

$style: sealed

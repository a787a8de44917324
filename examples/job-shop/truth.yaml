# The invented shop behind the synthetic log synthetic-quotes.csv, which came from:
#   lltq simulate truth.yaml --policy twk:7 --arrivals 1600 --runs 1 --seed 1 --on 2024-03-01 --log synthetic-quotes.csv
version: 1
name: Synthetic job shop
shop: {hoursPerUnit: 4, hoursPerDay: 16, timeZone: Europe/Berlin}
orderSize: {weights: {4h: 4, 8h: 6, 12h: 4, 16h: 3, 24h: 2, 40h: 1}}
interarrival: {exponentialMean: 0.45d}
slip: {weights: {0d: 6, 1d: 3, 3d: 1}}
backlog: {max: 30d, overflow: decline}
leadTime: {min: 1d, max: 35d, step: 1d}
reputation: {smoothing: 0.15, max: 6d, step: 0.25d}
customers:
  - {name: oem, share: 0.4, baseWinRate: 0.85, leadTimeSensitivity: 0.06/d, reputationSensitivity: 0.35/d, revenue: 120/h, penalty: 60/d}
  - {name: spares, share: 0.6, baseWinRate: 0.7, leadTimeSensitivity: 0.03/d, reputationSensitivity: 0.15/d, revenue: 90/h, penalty: 20/d}
discountRate: 0.1/y
horizon: infinite

# An invented shop, whose customers remember a late delivery.
version: 1
name: A small shop (synthetic)
shop: {hoursPerUnit: 8, hoursPerDay: 8, timeZone: Europe/Berlin}
orderSize: {weights: {8h: 4, 16h: 3, 24h: 2, 40h: 1}}
interarrival: {exponentialMean: 1.5d}
slip: {weights: {0d: 10, 1d: 4, 2d: 3, 3d: 2, 5d: 1}}
backlog: {max: 30d}
leadTime: {min: 1d, max: 45d}
reputation: {smoothing: 0.2, max: 5d, step: 0.1d}
customers:
  - {baseWinRate: 0.9, leadTimeSensitivity: 0.08/d, reputationSensitivity: 0.8/d, revenue: 100/h, penalty: 40/d}
discountRate: 0.1/y
horizon: infinite

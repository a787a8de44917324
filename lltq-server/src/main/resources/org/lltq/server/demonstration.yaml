# An invented shop, for trying the desk.
version: 1
name: Demonstration shop (synthetic)
shop: {hoursPerUnit: 4, hoursPerDay: 8}
orderSize: {weights: {4h: 4, 8h: 6, 12h: 4, 16h: 3, 24h: 2, 40h: 1}}
interarrival: {exponentialMean: 0.9d}
slip: {weights: {0d: 7, 1d: 2, 3d: 1}}
backlog: {max: 40d, overflow: decline}
leadTime: {min: 1d, max: 45d, step: 1d}
reputation: {smoothing: 0.15, max: 6d, step: 0.25d}
customers:
  - {name: oem, share: 0.4, baseWinRate: 0.85, leadTimeSensitivity: 0.05/d, reputationSensitivity: 0.35/d, revenue: 120/h, penalty: 60/d}
  - {name: spares, share: 0.6, baseWinRate: 0.7, leadTimeSensitivity: 0.03/d, reputationSensitivity: 0.15/d, revenue: 90/h, penalty: 20/d}
discountRate: 0.1/y
horizon: infinite
serviceLevel: 0.7

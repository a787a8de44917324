version: 4
shop:
  hoursPerUnit: 8
  hoursPerDay: 24
  workCentres: [{name: mill, machines: 3, hoursPerDay: 8}, {name: plating, outside: 3d}]
  exceptions:
    - {date: 2027-03-08..2027-03-12, workCentre: mill, machines: 2}
    - {date: 2027-03-15..2027-03-19, workCentre: plating, daysLate: 5}
orderSize: {weights: {8h: 3, 16h: 1}}
interarrival: {exponentialMean: 0.5d}
backlog: {max: 4d, overflow: decline}
leadTime: {min: 1d, max: 6d, step: 1d}
reputation: {smoothing: 0.2, max: 2d, step: 0.5d}
customers:
  - {name: all, baseWinRate: 0.7, leadTimeSensitivity: 0.05/d, reputationSensitivity: 0.2/d, revenue: 100/h, penalty: 40/d}
discountRate: 0.1/y
horizon: infinite
onTimeTarget: 0.88
learning: true
given: [interarrival]

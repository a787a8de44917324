version: 2
name: Every key that format 2 adds
shop:
  hoursPerUnit: 6
  hoursPerDay: 24
  dispatch: dueDate
  workCentres: [{name: saw}, {name: mill, machines: 2, hoursPerDay: 10}, {name: plating, outside: 3d}]
  overrun: 1.25
  timeToAnswer: 2d
  explainedSlip: 1d
  latenessSeen: atDelivery
  hoursByWeekday: {fri: 12}
  exceptions: [{date: 2027-04-10, hours: 6, workCentre: mill}]
  holidays: [2027-12-24]
  holidaySources: [{name: works.ics, through: 2027-12-31}]
orderSize: {weights: {6h: 3, 12h: 2, 24h: 1}}
interarrival: {exponentialMean: 0.5d}
slip: {weights: {1d: 3, 2d: 1}}
backlog: {max: 5d, overflow: decline}
leadTime: {min: 1d, max: 3w, step: 1d}
reputation: {smoothing: 0.25, max: 2d, step: 0.5d}
customers:
  - {name: oem, baseWinRate: 0.7, winCurve: {midpoint: 9d, spread: 2d}, reputationSensitivity: 0.3/d, revenue: 100/h, margin: 0.6, penalty: 50/d}
discountRate: 0.1/y
horizon: infinite
serviceLevel: 0.7
log: {map: [size=Qty], hoursPerPiece: 0.5, won: [GO]}

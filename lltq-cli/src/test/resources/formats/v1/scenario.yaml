version: 1
name: Every key of format 1
shop: {hoursPerUnit: 4, hoursPerDay: 8, workdays: [mon, tue, wed, thu], holidays: [2027-01-01, 2027-08-02..2027-08-04], timeZone: Europe/Berlin}
orderSize: {geometric: 0.3, min: 4h, max: 2d}
interarrival: {exponentialMean: 1d}
slip: {weights: {-1: 1, 0: 6, 1d: 2}}
backlog: {max: 1w, overflow: decline}
leadTime: {min: 1, max: 3w, step: 1}
reputation: {smoothing: 0.25, max: 2d, step: 0.5d, rounding: nearest}
customers:
  - {name: oem, share: 2, baseWinRate: 0.8, leadTimeSensitivity: 0.1/d, reputationSensitivity: 0.3/d, revenue: 10/h, penalty: 8/d}
  - {name: spares, leadTimeSensitivity: 0.02, reputationSensitivity: 0.1, revenue: 25, penalty: 2}
discountRate: 0.01/d
horizon: 30
serviceLevel: 0.1
mayDecline: true
dynamics: standard

# The computational study of Slotnick (2013): the 27 tests of its Table 1, in its order.
version: 1
name: The paper's study
base:
  orderSize: {geometric: 0.145, min: 1, max: 20}
  interarrival: {geometric: 0.145, min: 1, max: 5}
  backlog: {max: 20}
  leadTime: {min: 1, max: 20}
  reputation: {smoothing: 0.5, max: 20, step: 0.1, rounding: floor}
  customers:
    - {name: all, leadTimeSensitivity: 0.05, reputationSensitivity: 0.5, revenue: 2, penalty: 1}
  discount: 0.95
  horizon: 500
  dynamics: published
factors:
  alpha: [0.5, 0.3, 0.8]
  gamma: [0.5, 0.3, 0.8]
  xi: [0.05, 0.5, 0.005]
heuristics: all

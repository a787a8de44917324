# Test 1 of Slotnick (2013), with the backlog growing as in the paper's equation 7.
version: 1
name: The paper's test 1
orderSize: {geometric: 0.145, min: 1, max: 20}
interarrival: {geometric: 0.145, min: 1, max: 5}
backlog: {max: 20}
leadTime: {min: 0, max: 20}
reputation: {smoothing: 0.5, max: 20, step: 0.1}
customers:
  - name: all
    leadTimeSensitivity: 0.05
    reputationSensitivity: 0.5
    revenue: 2
    penalty: 1
discount: 0.95
horizon: 500

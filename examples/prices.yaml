# The paper's test 1, in a shop that also chooses its price. It keeps 60% of its list price, and loses 13% of its orders for
# each tenth more that it asks.
version: 4
name: The paper's test 1, with prices
orderSize: {geometric: 0.145, min: 1, max: 20}
interarrival: {geometric: 0.145, min: 1, max: 5}
backlog: {max: 20}
leadTime: {min: 0, max: 20}
prices: [0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2]
reputation: {smoothing: 0.5, max: 20, step: 0.1}
customers:
  - name: all
    leadTimeSensitivity: 0.05
    reputationSensitivity: 0.5
    priceSensitivity: 1.4
    revenue: 2
    margin: 0.6
    penalty: 1
discount: 0.95
horizon: infinite

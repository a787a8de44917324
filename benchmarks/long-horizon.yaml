version: 1
name: The paper's grid, 5,000 stages
orderSize: {geometric: 0.145, min: 1, max: 20}
interarrival: {geometric: 0.145, min: 1, max: 5}
backlog: {max: 20}
leadTime: {max: 20}
reputation: {smoothing: 0.5, max: 20, step: 0.1, rounding: floor}
customers: [{leadTimeSensitivity: 0.05, reputationSensitivity: 0.5, revenue: 2, penalty: 1}]
discount: 0.999
horizon: 5000

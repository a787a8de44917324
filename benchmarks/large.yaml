version: 1
name: 10 million states
orderSize: {geometric: 0.145, min: 1, max: 100}
interarrival: {geometric: 0.145, min: 1, max: 5}
backlog: {max: 200}
leadTime: {max: 200}
reputation: {smoothing: 0.5, max: 200, step: 0.4, rounding: floor}
customers: [{leadTimeSensitivity: 0.005, reputationSensitivity: 0.05, revenue: 2, penalty: 1}]
discount: 0.95
horizon: 50

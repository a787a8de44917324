version: 1
name: Every key of format 1
base: scenario.yaml
factors:
  xi: [0.02, 0.1]
  reputation.rounding: [floor, interpolate]
heuristics: [odp, local]

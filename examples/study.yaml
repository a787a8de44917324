# What if customers were less patient, or had longer memories?  lltq study examples/study.yaml -o out
version: 1
name: Patience and memory
base: paper.yaml
factors:
  xi: [0.02, 0.1]
  reputation.smoothing: [0.2, 0.6]
  horizon: [100]
heuristics: all

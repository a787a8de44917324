# Do the paper's findings survive another model? Run it once for each, as in --set model=fixed-penalty.
# It is the paper's design with standard dynamics, in which an order's own size joins the backlog.
version: 1
name: The paper's design, with any model
base: paper.yaml
factors:
  alpha: [0.3, 0.5, 0.8]
  gamma: [0.3, 0.5, 0.8]
  xi: [0.005, 0.05, 0.5]
heuristics: [odp, bdp, tdp]

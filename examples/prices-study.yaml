# When its reputation is bad, does a shop cut its price, its lead time, or both? Run it again with --set prices=[1.4], or any
# other single price, to see what the choice is worth.
version: 2
name: Price and lead time against reputation
base: prices.yaml
factors:
  customers.priceSensitivity: [1.4, 2.8]
  discount: [0.95, 0.999]
heuristics: [ctp:0]

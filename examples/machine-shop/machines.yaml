# The machines of an invented shop. Its log, synthetic-orders.csv, came from:
#   benchmarks/proving/write_log.py benchmarks/proving/shops/example.json examples/machine-shop/synthetic-orders.csv
shop:
  dispatch: firstCome  # or dueDate, if the earliest promise goes first
  workCentres:
    - {name: saw, machines: 1, hoursPerDay: 8}
    - {name: lathe, machines: 1, hoursPerDay: 8}
    - {name: mill, machines: 2, hoursPerDay: 8}  # hours of each machine
    - {name: anodising, outside: 3d}             # takes time, and no capacity

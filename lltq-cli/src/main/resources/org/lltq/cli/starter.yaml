# A starter scenario. Change the numbers to your shop's, then run: lltq solve FILE
# One unit of time is the time it takes to make one unit of size.
version: 1
name: My shop

# How large orders are: each size with its relative frequency.
orderSize: {weights: {1: 4, 2: 5, 3: 3, 5: 2, 8: 1}}

# The time between inquiries, here Poisson arrivals with this mean gap.
interarrival: {exponentialMean: 2}

# Delay outside the queue, such as plating or shipping. Leave it out if there is none.
slip: {weights: {0: 7, 1: 2, 3: 1}}

backlog:
  max: 40            # the most work that the shop can hold
  overflow: decline  # decline an order that does not fit; or cap, to forget the excess

leadTime: {min: 1, max: 45}  # the lead times that may be quoted

reputation:
  smoothing: 0.2  # the weight of the latest order's lateness, from 0 to 1
  max: 10         # the worst average lateness to tell apart
  step: 0.25

# A customer orders with chance baseWinRate * exp(-leadTimeSensitivity * L - reputationSensitivity * T).
customers:
  - name: all
    baseWinRate: 0.8
    leadTimeSensitivity: 0.05
    reputationSensitivity: 0.3
    revenue: 5  # per unit of size
    penalty: 1  # per unit of time late

discount: 0.999    # per customer. A low one lets the policy spend the shop's reputation
horizon: infinite  # or a number of customers
serviceLevel: 0    # 0.9 quotes only lead times that are met nine times in ten
mayDecline: false  # true declines orders that would lose money

# To speak in hours, days and dates:
# shop: {hoursPerUnit: 8, hoursPerDay: 8, workdays: [mon, tue, wed, thu, fri], holidays: [DE-BY, 2027-12-24], timeZone: Europe/Berlin}

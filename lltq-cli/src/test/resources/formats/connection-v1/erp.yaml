version: 1
kind: tryton
url: https://erp.example.org/
database: shop
user: lltq
writePromises: true
pollSeconds: 30
timeoutSeconds: 60
customers: {Müller: oem}
products:
  default: {hoursPerPiece: 2}
  007: {operations: [{workCentre: mill, setup: 90min, hoursPerPiece: 0.2}, {workCentre: plating}]}

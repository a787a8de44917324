version: 2
kind: tryton
url: https://erp.example.org/
database: shop
user: lltq
company: Müller Ltd
writePromises: true
writeDrafts: true

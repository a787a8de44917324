version: 3
kind: folder
folder: reports
layouts:
  - columns: [Order No, Order Date, Due Date]
  - columns: [Job, In, Status]
    log: {map: [requested=In], won: [At plater]}

# What the exports of particular systems mean. A profile applies when a file has `needs` of its `signs`.
#   columns:  for each role, the headings to take before the usual ones, best first
#   never:    headings that play no role
#   outcomes: statuses that mean something else than usual
#   cautions: what to say when a role falls to a heading

- name: Odoo
  needs: 2
  signs: [Order Reference, Creation Date, Salesperson, Untaxed Amount, Expected Date, Effective Date, Expiration, Invoice Status,
          Order Lines, Sales Team, create_date, date_order, commitment_date, validity_date, amount_untaxed, amount_total, partner_id]
  columns:
    id: [Order Reference, Number, order_line/order_id/name, name]
    requested: [Creation Date, Created on, create_date, Order Date, Quotation Date, date_order]
    decided: [Order Date, date_order]
    promised: [Delivery Date, Commitment Date, commitment_date]
    delivered: [Transfers/Date of Transfer, picking_ids/date_done, Effective Date, effective_date]
    outcome: [Status, state]
    expires: [Expiration, validity_date]
  never: [Expected Date, expected_date]
  outcomes: {won: [done]}
  cautions:
    requested:
      - headings: [Order Date, date_order]
        text: Odoo overwrites the order date on confirming, so won orders look quicker than they were; export Creation Date too
    delivered:
      - headings: [Effective Date, effective_date]
        text: >-
          Odoo's effective date is that of the first part delivered, so an order in parts looks earlier than it was; export
          Transfers/Date of Transfer and Delivery Status too

- name: ERPNext
  needs: 2
  signs: [Grand Total, Total Quantity, Amended From, Valid Till, Billing Status, Series, "% Delivered", Net Total, Quotation To,
          Item Code (Items), Quantity (Items), Due Date (Payment Schedule), transaction_date, naming_series, total_qty, per_delivered]
  columns:
    id: [ID, name]
    requested: [Date, transaction_date]
    promised: [Delivery Date, Delivery Date (Items)]
    part: [Item Code (Items), Item Name (Items)]
    quantity: [Total Quantity, total_qty, Quantity (Items)]
    price: [Net Total, Total, Grand Total, Amount (Items)]
    outcome: [Status]
  never: [Due Date, ID (Items), Created On]
  # A quotation that is lost says so; one that is cancelled was revised or withdrawn.
  outcomes: {void: [Cancelled]}

- name: lltq
  needs: 1
  signs: [bookStatus]
  columns: {id: [id], requested: [requested], promised: [promised], delivered: [delivered]}
  never: [bookStatus, customerName, note, firstPromise, validUntil, bookRecord, floorRecord]
  # The desk's export is in hours and in lltq's own words, whatever the shop's first log was.
  overridesScenario: true

#!/usr/bin/env python3
"""Writes the log of a synthetic shop that quotes by habit."""
import argparse
import csv
import json
from pathlib import Path
from desk import write_log
from rules import Habit
from shop import Shop, inquiries

ORDER_LIST = {"id": "Order No", "decided": "Order Date", "part": "Part No", "quantity": "Qty", "material": "Material",
              "price": "Total", "promised": "Due Date", "delivered": "Shipped Date"}


def as_order_list(path):
    """Keeps what an ERP's list of orders has, under its usual headings."""
    with open(path, newline="") as file:
        orders = [row for row in csv.DictReader(file) if row["outcome"] == "won" and row["decided"] <= row["promised"]]
    with open(path, "w", newline="") as file:
        rows = csv.writer(file, lineterminator="\n")
        rows.writerow(ORDER_LIST.values())
        for order in sorted(orders, key=lambda row: row["decided"]):
            order["price"] = f"{float(order['price']):.2f}"
            rows.writerow(order.get(key, "") for key in ORDER_LIST)


if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("shop", type=Path)
    flags.add_argument("log", type=Path)
    flags.add_argument("--days", type=int, default=500, help="working days")
    flags.add_argument("--seed", type=int, default=1)
    flags.add_argument("--order-list", action="store_true", help="write won orders alone, under an ERP's headings")
    a = flags.parse_args()
    spec = json.loads(a.shop.read_text())
    shop = Shop(spec, inquiries(spec, a.days, a.seed))
    shop.run(Habit(), a.days - 1)
    write_log(a.log, shop, None)
    if a.order_list:
        as_order_list(a.log)

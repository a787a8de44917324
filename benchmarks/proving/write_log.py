#!/usr/bin/env python3
"""Writes the log of a synthetic shop that quotes by habit."""
import argparse
import json
from pathlib import Path
from desk import write_log
from rules import Habit
from shop import Shop, inquiries

if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("shop", type=Path)
    flags.add_argument("log", type=Path)
    flags.add_argument("--days", type=int, default=500, help="working days")
    flags.add_argument("--seed", type=int, default=1)
    a = flags.parse_args()
    spec = json.loads(a.shop.read_text())
    shop = Shop(spec, inquiries(spec, a.days, a.seed))
    shop.run(Habit(), a.days - 1)
    write_log(a.log, shop, None)

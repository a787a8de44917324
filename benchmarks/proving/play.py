#!/usr/bin/env python3
"""Lets a synthetic shop quote by habit for two years, hands over to lltq, and measures what its promises are worth."""
import argparse
import json
import statistics
import tempfile
from pathlib import Path
from desk import Desk
from rules import Constant, Habit, Loading
from shop import Shop, inquiries

HISTORY, RUN_OUT = 500, 150  # working days


def play(spec, days, seed, quoter_for):
    """Returns the orders that were asked for after the handover."""
    shop = Shop(spec, inquiries(spec, HISTORY + days, seed))
    shop.run(Habit(), HISTORY - 1)
    quoter = quoter_for(shop)
    try:
        shop.run(quoter, HISTORY + days + RUN_OUT)
    finally:
        getattr(quoter, "close", lambda: None)()
    for order in shop.orders:
        if order.outcome == "won" and order.delivered is None:
            order.delivered = max(shop.today, order.day + order.lead + 1)
    return [order for order in shop.orders if order.day >= HISTORY]


def mean(orders, figure):
    return statistics.fmean(map(figure, orders))


def stated(order):
    return order.stated["onTimeProbability"]


def score(spec, days, runs):
    quoted = [order for run in runs for order in run if order.lead is not None]
    won = [order for order in quoted if order.outcome == "won"]
    figures = {"profitPerDay": sum(o.price - spec["penaltyPerDay"] * o.lateness for o in won) / days / len(runs),
               "winRate": len(won) / len(quoted), "leadTime": mean(won, lambda o: o.lead),
               "onTime": mean(won, lambda o: o.lateness == 0)}
    if won[0].stated:
        thirds = [sorted(won, key=key)[i * len(won) // 3:(i + 1) * len(won) // 3] for i in range(3)
                  for key in (stated, lambda o: o.hours, lambda o: o.lead)]
        figures |= {"statedWinRate": mean(quoted, lambda o: o.stated["winProbability"]), "statedOnTime": mean(won, stated),
                    "worstThird": max(abs(mean(third, lambda o: stated(o) - (o.lateness == 0))) for third in thirds)}
    return figures


def measure(spec, days, seeds, quoter_for):
    return score(spec, days, [play(spec, days, seed, quoter_for) for seed in seeds])


def tuned(spec, rule):
    """The rule's best parameters, found by playing the true shop on other customers: a luxury that no real shop has."""
    return max(rule.grid, key=lambda p: measure(spec, 4000, [1001], lambda shop: rule(*p))["profitPerDay"])


def trial(spec, lltq, days=1000, seeds=(1, 2, 3), pooled=None, settings=(), keep=None):
    quoters = {"habit": lambda shop: Habit()}
    for rule in Constant, Loading:
        name = rule.__name__.lower()
        parameters = spec.get("tuned", {}).get(name) or tuned(spec, rule)
        quoters[name] = lambda shop, rule=rule, parameters=parameters: rule(*parameters)
    with tempfile.TemporaryDirectory() as scratch:
        if lltq:
            quoters["lltq"] = lambda shop: Desk(lltq, shop, Path(tempfile.mkdtemp(dir=keep or scratch)), pooled, settings)
        return {name: measure(spec, days, seeds, quoter) for name, quoter in quoters.items()}


if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("shops", nargs="+", type=Path)
    flags.add_argument("--lltq", help="the launcher; without it only the rules play")
    flags.add_argument("--days", type=int, default=1000, help="working days after the handover")
    flags.add_argument("--seeds", type=int, nargs="+", default=[1, 2, 3])
    flags.add_argument("--pooled", type=float, metavar="HOURS", help="hide the work centres, and give this capacity a day")
    flags.add_argument("--set", action="append", default=[], help="passed to serve, as in serviceLevel=0.95")
    flags.add_argument("--keep", help="a folder in which to keep each log, fit and book")
    a = flags.parse_args()
    for path in a.shops:
        results = trial(json.loads(path.read_text()), a.lltq, a.days, a.seeds, a.pooled, a.set, a.keep)
        print(path.stem)
        for name, figures in results.items():
            share = figures["profitPerDay"] / results["loading"]["profitPerDay"]
            print(f"  {name:9}{share:7.1%} of loading  " + "  ".join(f"{key} {value:.4g}" for key, value in figures.items()))

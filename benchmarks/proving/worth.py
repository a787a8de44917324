#!/usr/bin/env python3
"""Asks `lltq worth` what a higher target and more capacity would earn, and then plays the shop with each to learn the truth."""
import argparse
import http.client
import json
import math
import re
import statistics
import subprocess
import tempfile
from pathlib import Path
from desk import Desk, date
from play import HISTORY, play
from rules import Habit

TARGET, HIGHER = 0.85, 0.95
MORE_CAPACITY = 1.2
DAYS_A_YEAR = 365.25 / 7 * 5
BATCH = 100  # working days; the truth's standard error is that of the means of such batches


def lacks_hours(spec):
    return "hours" in spec.get("logLacks", [])


def bottleneck(spec):
    return max((c for c in spec["centres"] if "machines" in c), key=lambda c: c["visits"] * c["meanHours"] / c["machines"])["name"]


class ChangedDesk(Desk):
    """Fits the log, and then changes the shop and its settings as its owner would."""

    def __init__(self, lltq, shop, folder, target, invests):
        super().__init__(lltq, shop, folder, None, [f"onTimeTarget={target}"])
        if invests:
            self.reopen(lltq, shop, folder)
            settings = self.ask("GET", "settings")["settings"]
            (self.work_faster if lacks_hours(shop.spec) else self.add_machine)(shop, settings)
            self.ask("PUT", "settings", {"settings": settings})

    def reopen(self, lltq, shop, folder):
        """A desk takes new settings only if it was started without a scenario file."""
        self.close()
        self.server = subprocess.Popen([lltq, "desk", folder / "book.db", "--no-browser", "--port", "0", "--today", date(shop.today)],
                                       stdout=subprocess.PIPE, text=True)
        self.http = http.client.HTTPConnection(re.search(r"http://([\d.:]+\d)", self.server.stdout.readline())[1], timeout=300)

    @staticmethod
    def work_faster(shop, settings):
        settings["hoursPerDay"] *= MORE_CAPACITY
        for order in shop.orders:
            order.route = [(name, hours, real / MORE_CAPACITY if hours else real) for name, hours, real in order.route]

    @staticmethod
    def add_machine(shop, settings):
        name = bottleneck(shop.spec)
        next(centre for centre in settings["workCentres"] if centre["name"] == name)["machines"] += 1
        shop.idle[name] += 1

    def morning(self, shop):
        """Leaves out the look at the floor's chances, which no profit depends on."""
        if self.ids:
            self.ask("PUT", "today", {"today": date(shop.today)})
        else:
            super().morning(shop)


def batches(spec, orders, days):
    """The profit a year in each batch of days."""
    profits = [0] * (days // BATCH)
    for order in orders:
        if order.outcome == "won":
            profits[(order.day - HISTORY) // BATCH] += (order.price - spec["penaltyPerDay"] * order.lateness) * DAYS_A_YEAR / BATCH
    return profits


def truth(spec, lltq, days, seed, folder):
    """Plays the same customers four times, and leaves the log and its fit in the folder."""
    def desk(name, target, invests):
        (folder / name).mkdir(parents=True)
        return lambda shop: ChangedDesk(lltq, shop, folder / name, target, invests)

    quoters = {"today": lambda shop: Habit(), "base": desk("base", TARGET, False), "higher": desk("higher", HIGHER, False),
               "capacity": desk("capacity", TARGET, True)}
    return {name: batches(spec, play(spec, days, seed, quoter), days) for name, quoter in quoters.items()}


def replayed(spec, lltq, folder):
    """The replay's three gains, from nothing but the log at the handover."""
    said = json.loads(subprocess.run([lltq, "worth", folder / "shop.yaml", "--orders", folder / "log.csv", "--json",
                                      f"--set=onTimeTarget={TARGET}"], stdout=subprocess.PIPE, check=True).stdout)
    targets = {row["onTimeTarget"]: row for row in said["targets"]}
    wanted = ("capacity", None) if lacks_hours(spec) else ("machine", bottleneck(spec))
    change = next(row for row in said["changes"] if (row["kind"], row["workCentre"]) == wanted)
    return {"higher": targets[HIGHER]["gainOverPresent"], "capacity": change["gainOverPresent"], "today": targets[TARGET]["gainOverToday"]}


def verdict(estimate, real):
    if estimate["value"] * real <= 0:
        return "wrong sign"
    return "within a third" if abs(estimate["value"] / real - 1) <= 1 / 3 else "in range" if estimate["low"] <= real <= estimate["high"] \
        else "missed"


def rows(name, spec, truths, replays):
    investment = "A fifth more capacity" if lacks_hours(spec) else f"A {bottleneck(spec)} more"
    for key, title, better, worse in (("higher", f"{HIGHER:.0%} for {TARGET:.0%}", "higher", "base"),
                                      ("capacity", investment, "capacity", "base"), ("today", "lltq for habit", "base", "today")):
        gains = [one - other for played in truths for one, other in zip(played[better], played[worse])]
        real, error = statistics.fmean(gains), statistics.stdev(gains) / math.sqrt(len(gains))
        cells = ["{value:+.0f} ({low:+.0f} to {high:+.0f}), ".format(**{end: money / 1000 for end, money in replay[key].items()})
                 + verdict(replay[key], real) for replay in replays]
        yield f"| `{name}` | {title} | {real / 1000:+.0f} ± {error / 1000:.0f} | " + " | ".join(cells) + " |"


if __name__ == "__main__":
    flags = argparse.ArgumentParser(description=__doc__)
    flags.add_argument("shops", nargs="+", type=Path)
    flags.add_argument("--lltq", required=True, help="the launcher")
    flags.add_argument("--days", type=int, default=500, help=f"working days after the handover, a multiple of {BATCH}")
    flags.add_argument("--seeds", type=int, nargs="+", default=[1])
    flags.add_argument("--keep", type=Path, help="a folder in which to keep the truth, which is then not played again")
    a = flags.parse_args()
    print("| Shop | Gain in thousands a year | Truth | " + " | ".join(f"Replay of seed {seed}'s log" for seed in a.seeds) + " |")
    print("| --- " * (3 + len(a.seeds)) + "|")
    with tempfile.TemporaryDirectory() as scratch:
        for path in a.shops:
            spec = json.loads(path.read_text())
            folders = [(a.keep or Path(scratch)) / f"{path.stem}-{a.days}-{seed}" for seed in a.seeds]
            for seed, folder in zip(a.seeds, folders):
                if not (folder / "truth.json").exists():
                    played = truth(spec, a.lltq, a.days, seed, folder)
                    (folder / "truth.json").write_text(json.dumps(played))
            truths = [json.loads((folder / "truth.json").read_text()) for folder in folders]
            print(*rows(path.stem, spec, truths, [replayed(spec, a.lltq, folder / "base") for folder in folders]), sep="\n", flush=True)

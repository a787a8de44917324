"""A synthetic shop that does not follow lltq's model.

Orders visit several work centres, estimates are wrong, customers take days to answer, and they learn of lateness only
at delivery. Time is in working days. During day d the floor runs from d - 1 to d; what is won that day starts at d.
"""
import collections
import heapq
import itertools
import math
import random
from dataclasses import dataclass

HOURS = 8  # of one machine in a day


@dataclass
class Order:
    id: int
    day: int
    customer: dict
    route: list            # (work centre, estimated hours, real hours); an outside step has 0 and its real days
    answers_on: int
    luck: float            # the order is won if this is under the chance of winning
    whim: float            # the planner's, while the shop quotes by habit
    lead: int = None       # None if declined
    stated: dict = None    # what the quoter said of its own promise
    outcome: str = "open"
    step: int = 0
    delivered: int = None

    @property
    def hours(self):
        return sum(estimate for _, estimate, _ in self.route)

    @property
    def price(self):
        return self.hours * self.customer["rate"]

    @property
    def lateness(self):
        return max(0, self.delivered - self.day - self.lead)


def inquiries(spec, days, seed):
    """The same customers for every quoter."""
    rng, now, orders = random.Random(seed), 0.0, []
    while (now := now + rng.expovariate(spec["inquiriesPerDay"])) < days:
        visited = [c for c in spec["centres"] if rng.random() < c["visits"]]
        if all("outside" in c for c in visited):
            visited.insert(0, spec["centres"][0])
        if spec["route"] == "any":
            rng.shuffle(visited)
        route = []
        for centre in visited:
            error = rng.lognormvariate(-spec["estimateError"] ** 2 / 2, spec["estimateError"])
            hours = 0 if "outside" in centre else max(0.5, round(rng.gammavariate(2, centre["meanHours"] / 2) * 2) / 2)
            route.append((centre["name"], hours, error * centre.get("outside", hours * spec["overrun"])))
        customer = rng.choices(spec["customers"], [c["share"] for c in spec["customers"]])[0]
        wait = int(rng.expovariate(1) * spec["daysToAnswer"] + 0.5)
        orders.append(Order(len(orders) + 1, int(now), customer, route, int(now) + wait, rng.random(), rng.gauss(0, 1)))
    return orders


class Shop:
    def __init__(self, spec, orders):
        self.spec, self.orders, self.today, self.reputation = spec, orders, -1, 0.0
        self.centres = {c["name"]: c for c in spec["centres"]}
        self.idle = {name: c.get("machines", math.inf) for name, c in self.centres.items()}
        self.queues = {name: [] for name in self.centres}
        self.load = dict.fromkeys(self.centres, 0.0)  # estimated hours of won work that has not left the centre
        self.events, self.turns = [], itertools.count()
        self.arrivals, self.answers = collections.defaultdict(list), collections.defaultdict(list)
        for order in orders:
            self.arrivals[order.day].append(order)

    def run(self, quoter, last_day):
        while self.today < last_day:
            self.today += 1
            quoter.morning(self)
            self._work(quoter)
            for order in self.answers.pop(self.today, []):
                self._answer(order, quoter)
            for order in self.arrivals[self.today]:
                order.lead = quoter.quote(self, order)
                if order.lead is None:
                    order.outcome = "void"
                elif order.answers_on == self.today:
                    self._answer(order, quoter)
                else:
                    self.answers[order.answers_on].append(order)

    def _answer(self, order, quoter):
        c = order.customer
        patience = (math.exp(-c["lossPerDay"] * order.lead) if "lossPerDay" in c
                    else 1 / (1 + math.exp(min(50, (order.lead - c["expects"]) / c["spread"]))))
        won = order.luck < c["base"] * patience * math.exp(-c["lossPerLateDay"] * self.reputation)
        order.outcome = "won" if won else "lost"
        quoter.tell(order, order.outcome)
        if won:
            for name, hours, _ in order.route:
                self.load[name] += hours
            self._join(order, self.today)

    def _join(self, order, now):
        name = order.route[order.step][0]
        priority = order.day + order.lead if self.spec["dispatch"] == "dueDate" else now
        heapq.heappush(self.queues[name], (priority, next(self.turns), order))
        self._start(name, now)

    def _start(self, name, now):
        while self.idle[name] and self.queues[name]:
            order = heapq.heappop(self.queues[name])[2]
            self.idle[name] -= 1
            took = order.route[order.step][2] / (1 if "outside" in self.centres[name] else HOURS)
            heapq.heappush(self.events, (now + took, next(self.turns), order))

    def _work(self, quoter):
        while self.events and self.events[0][0] <= self.today + 1e-9:
            now, _, order = heapq.heappop(self.events)
            name, hours, _ = order.route[order.step]
            self.idle[name] += 1
            self.load[name] -= hours
            order.step += 1
            if order.step < len(order.route):
                self._join(order, now)
            else:
                order.delivered = self.today
                self.reputation += self.spec["smoothing"] * (order.lateness - self.reputation)
                quoter.tell(order, "delivered")
            self._start(name, now)

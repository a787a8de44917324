"""The quoters that lltq is measured against."""
import itertools
import math
from shop import HOURS


class Rule:
    grid = [()]

    def __init__(self, *parameters):
        self.parameters = parameters

    def morning(self, shop):
        pass

    def tell(self, order, status):
        pass


class Habit(Rule):
    """What the shop did before: its usual lead time, longer for a large order, and as the mood took the planner."""

    def quote(self, shop, order):
        return max(1, round((shop.spec["habit"] + order.hours / HOURS) * math.exp(0.35 * order.whim)))


class Constant(Rule):
    grid = [(days,) for days in range(4, 41, 2)]

    def quote(self, shop, order):
        return self.parameters[0]


class Loading(Rule):
    """An ERP's finite-capacity date, from the true load of every work centre, stretched and with a buffer."""
    grid = list(itertools.product((0.6, 0.8, 1.0, 1.2, 1.4, 1.7), (0, 1, 2, 3, 4, 6, 8, 10, 13)))

    def quote(self, shop, order):
        done = 0
        for name, hours, _ in order.route:
            centre = shop.centres[name]
            done = (done + centre["outside"] if "outside" in centre
                    else max(done, shop.load[name] / centre["machines"] / HOURS) + hours / HOURS)
        stretch, buffer = self.parameters
        return max(1, math.ceil(stretch * done + buffer - 1e-9))

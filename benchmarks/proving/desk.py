"""lltq as a quoter: it gets the shop's log and its list of machines, and then hears only of quotes and deliveries."""
import csv
import datetime
import http.client
import json
import subprocess
import urllib.parse
from shop import HOURS

FIRST_MONDAY = datetime.date(2025, 3, 31)


def date(day):
    return str(FIRST_MONDAY + datetime.timedelta(day // 5 * 7 + day % 5))


def working_day(text):
    weeks, weekday = divmod((datetime.date.fromisoformat(text) - FIRST_MONDAY).days, 7)
    assert weekday < 5, f"{text} is promised, and the shop is closed"
    return weeks * 5 + weekday


def write_log(path, shop, pooled):
    """One row for each operation, in the order of the route; `pooled` gives one for each order."""
    with open(path, "w", newline="") as file:
        rows = csv.writer(file, lineterminator="\n")
        rows.writerow(["id", "requested", "decided", "customer", "promised", "outcome", "delivered", "size", "price"]
                      + ([] if pooled else ["workCentre"]))
        for order in (order for order in shop.orders if order.day <= shop.today):
            facts = [order.id, date(order.day), "" if order.outcome == "open" else date(order.answers_on),
                     order.customer["name"], date(order.day + order.lead), order.outcome,
                     "" if order.delivered is None else date(order.delivered)]
            rows.writerows([facts + [order.hours, order.price]] if pooled else
                           [facts + [hours, hours * order.customer["rate"], name] for name, hours, _ in order.route])


class Desk:
    def __init__(self, lltq, shop, folder, pooled, settings):
        self.pooled, self.ids = pooled, {}
        write_log(folder / "log.csv", shop, pooled)
        centres = [{"name": c["name"], "outside": f"{c['outside']}d"} if "outside" in c
                   else {"name": c["name"], "machines": c["machines"], "hoursPerDay": HOURS} for c in shop.spec["centres"]]
        capacity = {"hoursPerDay": pooled} if pooled else {"workCentres": centres, "dispatch": shop.spec["dispatch"]}
        (folder / "base.json").write_text(json.dumps({"shop": capacity}))
        with open(folder / "fit.txt", "w") as said:
            subprocess.run([lltq, "fit", folder / "log.csv", "--base", folder / "base.json", "-o", folder / "shop.yaml",
                            "--penalty", f"{shop.spec['penaltyPerDay']}/d"], stdout=said, check=True)
        self.server = subprocess.Popen(
            [lltq, "serve", folder / "shop.yaml", "--book", folder / "book.db", "--import", folder / "log.csv", "--port", "0",
             "--today", date(shop.today), "--json", *(f"--set={s}" for s in settings)],
            stdout=subprocess.PIPE, stderr=open(folder / "serve.txt", "w"), text=True)
        said = ""
        while not said.rstrip().endswith("}"):
            line = self.server.stdout.readline()
            assert line, (folder / "serve.txt").read_text()
            said += line
        self.http = http.client.HTTPConnection(urllib.parse.urlparse(json.loads(said)["url"]).netloc, timeout=300)

    def close(self):
        self.server.terminate()
        self.server.wait()

    def ask(self, method, path, body=None):
        self.http.request(method, "/api/" + path, body and json.dumps(body), {"Content-Type": "application/json"})
        reply = self.http.getresponse()
        answer = json.load(reply)
        assert reply.status < 300, f"{method} {path} {body}: {answer}"
        return answer

    def morning(self, shop):
        if not self.ids:
            before = ""
            while before is not None:
                page = self.ask("GET", "quotes?limit=500" + (before and f"&before={before}"))
                self.ids.update({int(quote["reference"]): quote["id"] for quote in page["quotes"]})
                before = page["next"]
        self.ask("PUT", "today", {"today": date(shop.today)})

    def quote(self, shop, order):
        work = ({"size": f"{order.hours}h"} if self.pooled else
                {"operations": [{"workCentre": name} | ({"size": f"{hours}h"} if hours else {}) for name, hours, _ in order.route]})
        order.stated = self.ask("POST", "quotes", work | {
            "customer": order.customer["name"], "reference": str(order.id), "price": order.price})
        self.ids[order.id] = order.stated["id"]
        return order.stated["promiseDate"] and working_day(order.stated["promiseDate"]) - order.day

    def tell(self, order, status):
        self.ask("PATCH", f"quotes/{self.ids[order.id]}", {"status": status})

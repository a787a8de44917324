import { announceChange, call, send } from "./api.js";
import { attempt, byId, day, element, number, onSubmit, say } from "./dom.js";

const reopen = [["Reopen", "open"]];
const actions = {
  open: [["Won", "won"], ["Lost", "lost"], ["Expired", "expired"], ["Cancelled", "cancelled"]],
  won: [["Delivered", "delivered"], ["Cancelled", "cancelled"], ...reopen],
  delivered: [["Not delivered", "won"]],
  lost: reopen,
  expired: reopen,
  cancelled: reopen,
  declined: [],
};

let next = null;

export function showBook(state) {
  byId("delivered-on").value = state.on;
  load();
}

function load(before) {
  return attempt("book-status", "Loading…", async () => {
    const query = Object.entries({ status: byId("filter").value, before }).filter(([, value]) => value);
    const page = await call("GET", `quotes?${new URLSearchParams(query)}`);
    const body = byId("orders").tBodies[0];
    if (!before) body.replaceChildren();
    body.append(...page.quotes.map(row));
    next = page.next;
    byId("more").hidden = next === null;
    byId("orders").hidden = !body.rows.length;
    byId("book-empty").hidden = body.rows.length > 0;
  });
}

function row(quote) {
  const name = quote.reference ?? `Quote ${quote.id}`;
  const words = (...children) => element("td", { className: "words" }, ...children);
  const lateness = `, ${quote.status === "won" ? "heading for " : ""}${number(quote.daysLate)} ${quote.daysLate === 1 ? "day" : "days"} late`;
  // The second half of a double click lands on whichever button has taken the first one's place.
  const buttons = actions[quote.status].map(([label, status]) =>
    element("button", { ariaLabel: `${label}: ${name}`, onclick: (click) => click.detail < 2 && mark(quote.id, status, made) }, label),
  );
  const made = element(
    "tr",
    {},
    words(name),
    words(quote.customer),
    element("td", {}, `${number(quote.sizeHours, 2)} h`),
    words(day(quote.promiseDate)),
    words(quote.status, quote.daysLate > 0 ? element("span", { className: "late" }, lateness) : ""),
    words(...buttons),
  );
  return made;
}

function mark(id, status, oldRow) {
  return attempt("book-status", "Saving…", async () => {
    const deliveredOn = (status === "delivered" && byId("delivered-on").value) || null;
    const quote = await call("PATCH", `quotes/${id}`, { status, deliveredOn });
    const newRow = row(quote);
    oldRow.replaceWith(newRow);
    if (quote.warnings.length) say("book-status", quote.warnings.join(" "), "warning");
    (quote.warnings.length ? byId("book-status") : newRow.querySelector("button")).focus();
    announceChange();
  });
}

byId("filter").addEventListener("change", () => load());
byId("more").addEventListener("click", () => load(next));

onSubmit("correct", () =>
  attempt("history-status", "Saving…", async () => {
    const state = await call("PATCH", "state", { backlog: `${byId("floor").valueAsNumber}h` });
    say("history-status", `The backlog is now ${number(state.backlogHours)} hours.`);
    announceChange();
    await load();
  }),
);

onSubmit("import", () =>
  attempt("history-status", "Importing…", async () => {
    const result = await call("POST", `import?dateFormat=${byId("date-format").value}`, byId("file").files[0]);
    const leftOut = result.rows.leftOut.map(({ count, reason, lines }) => `${number(count)} left out: ${reason} (from line ${lines[0]}).`);
    const doubts = [...leftOut, ...result.warnings];
    const summary = `Imported ${number(result.imported)} quotes; the book had ${number(result.known)} already.`;
    say("history-status", [summary, ...doubts].join("\n"), doubts.length ? "warning" : "");
    announceChange();
    await load();
  }),
);

for (const [route, download] of [["export", "quotes.csv"], ["backup", "backup.db"]]) {
  byId(route).addEventListener("click", () =>
    attempt("history-status", "Saving…", async () => {
      const href = URL.createObjectURL(await (await send("GET", route)).blob());
      element("a", { href, download }).click();
      URL.revokeObjectURL(href);
    }),
  );
}

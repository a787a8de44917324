import { call, download } from "../api.js";
import { day, moment } from "../logic/dates.js";
import { attributesOf, partOf } from "../logic/item.js";
import { STATUSES, STEPS, awaitsAnswer } from "../logic/statuses.js";
import { isPositive } from "../logic/values.js";
import { count, hours, money, nameOf } from "../logic/words.js";
import { button, input, select } from "../ui/controls.js";
import { loader } from "../ui/draw.js";
import { card, field, fields, head, link, pager, small, table, text } from "../ui/layout.js";
import { orderLink, riskBadge, statusBadge } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";
import { marking } from "./options.js";

/** @typedef {Query<"GET", "quotes">} Listing */

const PAGE = 50;
/** @type {Choice[]} */
const FILTERS = Object.entries(STATUSES).map(([status, [label]]) => [status, label]);

/** Outlives the view, so that the list is as it was after a visit to an order. */
const listing = {
  q: "",
  status: /** @type {Schema["Status"] | ""} */ (""),
  sort: /** @type {Listing["sort"]} */ ("id"),
  descending: true,
  offset: 0,
};

/** @type {OpenView} */
export async function bookView(shop) {
  const status = statusLine("book-status");
  const load = () => call("GET", "quotes", { query: { ...listing, limit: PAGE } });
  const state = { found: await load(), backups: shop.backups };
  const refresh = loader(load, (found) => (state.found = found));

  function showFrom(offset = 0) {
    listing.offset = offset;
    refresh().catch(status.fail);
  }

  /** @type {(quote: Schema["Entry"], to: Schema["Status"]) => unknown} */
  const mark = (quote, to) =>
    status.attempt("Saving…", async () => {
      const { id, reference, version } = quote;
      const changes = await marking(quote, to);
      if (!changes) return;
      const changed = await call("PATCH", "quotes/{id}", { id, body: { ...changes, seenVersion: version } }).finally(
        refresh,
      );
      const takeBack = () =>
        call("POST", "quotes/{id}/undo", { id, body: { seenVersion: changed.version } }).finally(refresh);
      const undo = button("Undo", () => status.attempt("Saving…", takeBack), { id: "undo", className: "quiet" });
      status.say(
        [`${nameOf({ id, reference })} is ${to}. ${changed.warnings.join(" ")} `, undo],
        changed.warnings.length ? "warning" : "done",
      );
      status.focus();
    });

  /** @type {(key: Listing["sort"]) => Sorting} */
  const by = (key) => ({
    id: `sort-${key}`,
    order: listing.sort === key && (listing.descending ? "descending" : "ascending"),
    sort() {
      listing.descending = listing.sort === key && !listing.descending;
      listing.sort = key;
      showFrom();
    },
  });

  /** @param {Schema["Entry"]} quote */
  const usualSteps = (quote) =>
    STEPS[quote.status].map(
      ({ label, to, usual }) =>
        usual && button(label, () => mark(quote, to), { id: `${to}-${quote.id}`, label: `${label}: ${nameOf(quote)}` }),
    );

  /** @param {Schema["Entry"][]} quotes */
  const quoteTable = (quotes) =>
    table(
      "orders",
      quotes,
      ["Order", (quote) => orderLink({ ...quote, customerName: "" }), "text", by("reference")],
      ["Customer", (quote) => quote.customerName ?? quote.customer, "text", by("customer")],
      quotes.some((quote) => partOf(quote) || attributesOf(quote)) && [
        "Part",
        (quote) => [partOf(quote), small(attributesOf(quote))],
        "text item",
      ],
      ["Asked", (quote) => day(quote.requestedOn, ["day", "month", "year"]), "tight", by("requestedOn")],
      ["Promised", (quote) => day(quote.promiseDate), "tight", by("promiseDate")],
      ["Work", (quote) => hours(quote.sizeHours || null), "figure", by("size")],
      ["Price", (quote) => money(quote.price), "figure", by("price")],
      ["Status", standing, "", by("status")],
      ["", usualSteps, "figure"],
    );

  /** @type {(id: "export" | "backup", label: string, name: string, query?: object) => Content} */
  const saveButton = (id, label, name, query) =>
    button(label, () => status.attempt("Saving…", () => download(id, name, query)), { id });

  function draw() {
    const { quotes, total } = state.found;
    const changed = () => showFrom();
    const search = input(listing, "q", {
      id: "search",
      type: "search",
      placeholder: "Reference, customer, part or note",
      autofocus: true,
      changed,
    });
    const filter = select(listing, "status", [["", "Everything"], ...FILTERS], { id: "filter", changed });
    const none =
      listing.q || listing.status ? "Nothing matches." : "The book is empty. Record a quote, or import a spreadsheet.";
    return [
      head(
        "Book",
        link("Import", "#import", { id: "import", className: "button" }),
        saveButton("export", "Export", "quotes.csv", { bom: true }),
        saveButton("backup", "Save a backup", "backup.db"),
      ),
      status.draw(),
      card(
        "",
        fields(field("Search", search, "", "double"), field("Show", filter)),
        total
          ? [quoteTable(quotes), pager({ offset: listing.offset, size: PAGE, total }, "quote", showFrom)]
          : text(none, "empty", "book-empty"),
      ),
      state.backups && text(backupWords(state.backups), "faint", "backups"),
    ];
  }

  /** @param {Shop} latest */
  function follow({ backups }) {
    state.backups = backups;
    return refresh();
  }

  return { draw, refresh: follow, followsStatus: true };
}

/** @param {NonNullable<Desk["backups"]>} backups */
function backupWords({ folder, kept, lastMadeAt }) {
  if (kept === 0) return "This desk makes no daily backups. Save one yourself; it holds everything.";
  const last = lastMadeAt
    ? `The last daily backup was made on ${moment(lastMadeAt)}.`
    : "No daily backup has been made yet.";
  return `${last} The desk keeps ${count(kept, "backup")} in ${folder}.`;
}

/** @param {Schema["Entry"]} quote */
function standing(quote) {
  const late = quote.status === "delivered" && isPositive(quote.daysLate);
  return [
    quote.projection?.inDanger && !quote.onHold ? riskBadge(quote.projection) : statusBadge(quote),
    small(late ? `${count(quote.daysLate, "day")} late` : quote.lostReason),
    small(awaitsAnswer(quote) && quote.options.length > 1 && count(quote.options.length, "option")),
  ];
}

import { call, download, query } from "./api.js";
import { button, element, fill, input, select, statusLine } from "./dom.js";
import { attributesOf, partOf } from "./item.js";
import { card, field, fields, head, orderLink, pager, riskBadge, small, table, text } from "./components.js";
import { statusBadge, statuses, steps } from "./order.js";
import { count, day, hours, money, nameOf } from "./words.js";

const PAGE = 50;
/** Kept while an order's page is open. */
const shown = { q: "", status: "", sort: "id", descending: true, offset: 0 };

export async function bookView(root) {
  const status = statusLine("book-status");
  const list = element("div", {});
  let latest = 0;

  async function refresh() {
    const request = ++latest;
    const { quotes, total } = await call("GET", `quotes?${query({ ...shown, limit: PAGE })}`);
    if (request !== latest) return;
    const none = shown.q || shown.status ? "Nothing matches." : "The book is empty. Record a quote, or import a spreadsheet.";
    fill(list, total ? table("orders", columns(quotes), quotes) : element("p", { id: "book-empty", className: "empty" }, none),
      total > 0 && pager({ offset: shown.offset, size: PAGE, total }, "quote", (offset) => show({ offset })));
  }

  function show(change) {
    Object.assign(shown, { offset: 0 }, change);
    refresh().catch((error) => status.say(error.message, "error"));
  }

  const mark = (quote, to) => status.attempt("Saving…", async () => {
    const changed = await call("PATCH", `quotes/${quote.id}`, { status: to, seenVersion: quote.version }).finally(refresh);
    status.say(`${nameOf(quote)} is ${to}. ${changed.warnings.join(" ")} `, changed.warnings.length ? "warning" : "done");
    const undo = () => status.attempt("Saving…", () => call("POST", `quotes/${quote.id}/undo`, { seenVersion: changed.version }).finally(refresh));
    status.line.append(button("Undo", undo, { id: "undo", className: "quiet" }));
    status.line.focus();
  });

  function column(title, sort, cell, className) {
    const order = () => show({ sort, descending: shown.sort === sort && !shown.descending });
    return [button(title, order, { id: `sort-${sort}` }), cell, className, { ariaSort: shown.sort !== sort ? null : shown.descending ? "descending" : "ascending" }];
  }

  const columns = (quotes) => [
    column("Order", "reference", (quote) => orderLink({ ...quote, customerName: "" }), "text"),
    column("Customer", "customer", (quote) => quote.customerName ?? quote.customer, "text"),
    quotes.some((quote) => partOf(quote) || attributesOf(quote)) && ["Part", (quote) => [partOf(quote), small(attributesOf(quote))], "text item"],
    column("Asked", "requestedOn", (quote) => day(quote.requestedOn, { day: "numeric", month: "short", year: "numeric" }), "tight"),
    column("Promised", "promiseDate", (quote) => day(quote.promiseDate), "tight"),
    column("Work", "size", (quote) => hours(quote.sizeHours || null), "figure"),
    column("Price", "price", (quote) => money(quote.price), "figure"),
    column("Status", "status", (quote) => [quote.projection?.inDanger ? riskBadge(quote.projection) : statusBadge(quote),
      small(quote.status === "delivered" && quote.daysLate > 0 ? `${count(quote.daysLate, "day")} late` : quote.lostReason)]),
    ["", (quote) => steps[quote.status].filter(([, , usual]) => usual).map(([label, to]) => button(label, () => mark(quote, to), { id: `${to}-${quote.id}`, ariaLabel: `${label}: ${nameOf(quote)}` })), "figure"],
  ].filter(Boolean);

  const search = input("search", "search", shown.q, { placeholder: "Reference, customer, part or note", autofocus: true, oninput: () => show({ q: search.value }) });
  const filter = select("filter", [["", "Everything"], ...Object.entries(statuses).map(([key, [label]]) => [key, label])], shown.status, { onchange: () => show({ status: filter.value }) });
  const save = (path, name) => () => status.attempt("Saving…", () => download(path, name));
  fill(root,
    head("Book", element("a", { id: "import", href: "#import", className: "button" }, "Import"), button("Export", save("export", "quotes.csv"), { id: "export" }), button("Save a backup", save("backup", "backup.db"), { id: "backup" })),
    status.line, card("", fields(field("Search", search, "", "double"), field("Show", filter)), list), text("A backup holds everything, and is safe to make while others work.", "faint"));
  await refresh();
  return refresh;
}

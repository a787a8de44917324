import { call } from "./api.js";
import { button, element, fill, statusLine } from "./dom.js";
import { figures, head, table, text } from "./components.js";
import { day, number } from "./words.js";

const amount = (price) => price?.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/** The quote as its customer sees it. */
export async function letterView(root, shop, id) {
  const status = statusLine("letter-status");
  const sheet = element("article", { id: "letter", className: "card letter" });
  const plain = element("textarea", { id: "letter-text", readOnly: true, ariaLabel: "The quote as text", rows: 10 });
  const asText = element("details", { className: "screen narrow" }, element("summary", {}, "As text"), plain);

  async function refresh() {
    const letter = await call("GET", `quotes/${encodeURIComponent(id)}/letter`);
    plain.value = letter.text;
    fill(sheet, element("h2", {}, letter.shop), figures("facts", ["Quote", letter.reference], letter.customerName && ["For", letter.customerName], ["Date", day(letter.on)]),
      lineTable(letter), dateTable(letter),
      text(`${letter.promised === "arrival" ? "We promise the day of arrival" : "We promise the day of shipping"}, if your order reaches us by the day shown.`));
  }

  /** Browsers offer the clipboard only to pages on this machine or under HTTPS. */
  const copy = () => status.attempt("", async () => {
    asText.open = true;
    plain.select();
    const copied = await navigator.clipboard?.writeText(plain.value).then(() => true, () => false);
    status.say(copied ? "The quote is copied." : "The text is selected below; press Ctrl+C to copy it.", "done");
  });
  const top = head("Send the quote", button("Print or save as PDF", () => print(), { id: "print", className: "primary" }), button("Copy as text", copy, { id: "copy" }),
    element("a", { href: `#order/${encodeURIComponent(id)}`, className: "button" }, "Back to the quote"));
  top.classList.add("screen");
  fill(root, top, status.line, sheet, asText);
  await refresh();
  return refresh;
}

function lineTable({ lines, price, dates }) {
  const oneQuantity = dates.every(({ quantity }) => quantity === dates[0].quantity);
  const rows = [...lines, ...(price !== null && lines.length !== 1 ? [{ part: "Total", quantity: null, price }] : [])];
  return rows.length > 0 && table("letter-lines", [
    ["Part", ({ part }) => part, "text"],
    oneQuantity && rows.some(({ quantity }) => quantity) && ["Quantity", ({ quantity }) => quantity && number(quantity, 6), "figure"],
    oneQuantity && rows.some((row) => row.price !== null) && ["Price", (row) => amount(row.price), "figure"],
  ].filter(Boolean), rows);
}

function dateTable({ dates, promised }) {
  const byQuantity = dates.some(({ quantity }) => quantity !== dates[0].quantity);
  const dated = (title, key, isPromised) => [title, (row) => element(isPromised ? "strong" : "span", {}, day(row[key])), "tight"];
  return table("letter-dates", [
    byQuantity && ["Quantity", ({ quantity }) => `${number(quantity, 6)} pieces`],
    byQuantity && dates[0].price !== null && ["Price", ({ price }) => amount(price), "figure"],
    dated("Ships on", "promiseDate", promised === "shipping"),
    dates[0].arrivalDate && dated(promised === "arrival" ? "Arrives on" : "Expected to arrive", "arrivalDate", promised === "arrival"),
    dated("Order by", "orderBy"),
  ].filter(Boolean), dates);
}

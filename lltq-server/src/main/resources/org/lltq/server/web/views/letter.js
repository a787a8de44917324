import { call } from "../api.js";
import { day } from "../logic/dates.js";
import { number } from "../logic/words.js";
import { button, fold } from "../ui/controls.js";
import { drawn, html, loader } from "../ui/draw.js";
import { box, figures, head, link, strong, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/** @typedef {Reply<"GET", "quotes/{id}/letter">} Letter */

/** @param {number | null} price */
const amount = (price) => price?.toLocaleString("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });

/**
 * The quote as its customer sees it.
 * @type {OpenView}
 */
export async function letterView(shop, id) {
  const status = statusLine("letter-status");
  const load = () => call("GET", "quotes/{id}/letter", { id });
  const state = { letter: await load(), textOpen: false };

  async function copy() {
    state.textOpen = true;
    const area = await drawn("#letter-text");
    if (area instanceof HTMLTextAreaElement) area.select();
    // Browsers offer the clipboard only to pages on this machine or under HTTPS.
    const copied = await navigator.clipboard?.writeText(state.letter.text).then(
      () => true,
      () => false,
    );
    status.say(copied ? "The quote is copied." : "The text is selected below; press Ctrl+C to copy it.", "done");
  }

  const draw = () => [
    box(
      "screen",
      head(
        "Send the quote",
        button("Print or save as PDF", () => print(), { id: "print", className: "primary" }),
        button("Copy as text", () => status.attempt("", copy), { id: "copy" }),
        link("Back to the quote", `#order/${encodeURIComponent(id)}`, { className: "button" }),
      ),
    ),
    status.draw(),
    sheet(state.letter),
    fold(
      state,
      "textOpen",
      { className: "screen narrow", title: "As text" },
      html`<textarea id="letter-text" readonly aria-label="The quote as text" rows="10"
        .value=${state.letter.text}></textarea>`,
    ),
  ];

  return { draw, refresh: loader(load, (letter) => (state.letter = letter)) };
}

/** @param {Letter} letter */
function sheet(letter) {
  const { reference, customerName, on, promised } = letter;
  const facts = figures("facts", ["Quote", reference], customerName && ["For", customerName], ["Date", day(on)]);
  return html`<article id="letter" class="card letter">
    <h2>${letter.shop}</h2>
    ${facts}${lineTable(letter)}${dateTable(letter)}
    ${text(`We promise the day of ${promised}, if your order reaches us by the day shown.`)}
  </article>`;
}

/** @param {Letter} letter */
const hasOneQuantity = ({ dates }) => new Set(dates.map(({ quantity }) => quantity)).size <= 1;

/** @param {Letter} letter */
function lineTable(letter) {
  const { lines, price } = letter;
  const oneQuantity = hasOneQuantity(letter);
  const rows = price !== null && lines.length !== 1 ? [...lines, { part: "Total", quantity: null, price }] : lines;
  return (
    rows.length > 0 &&
    table(
      "letter-lines",
      rows,
      ["Part", ({ part }) => part, "text"],
      oneQuantity &&
        rows.some((row) => row.quantity) && ["Quantity", (row) => row.quantity && number(row.quantity, 6), "figure"],
      oneQuantity && rows.some((row) => row.price !== null) && ["Price", (row) => amount(row.price), "figure"],
    )
  );
}

/** @param {Letter} letter */
function dateTable(letter) {
  const { dates, promised } = letter;
  const byQuantity = !hasOneQuantity(letter);
  /**
   * @param {string} title
   * @param {"promiseDate" | "arrivalDate" | "orderBy"} key
   * @param {boolean} [isPromised]
   * @returns {Column<Letter["dates"][number]>}
   */
  const dated = (title, key, isPromised) => [
    title,
    (row) => (isPromised ? strong(day(row[key])) : day(row[key])),
    "tight",
  ];
  return table(
    "letter-dates",
    dates,
    byQuantity && ["Quantity", ({ quantity }) => `${number(quantity, 6)} pieces`],
    byQuantity && dates[0]?.price !== null && ["Price", ({ price }) => amount(price), "figure"],
    dated("Ships on", "promiseDate", promised === "shipping"),
    dates[0]?.arrivalDate &&
      dated(promised === "arrival" ? "Arrives on" : "Expected to arrive", "arrivalDate", promised === "arrival"),
    dated("Order by", "orderBy"),
  );
}

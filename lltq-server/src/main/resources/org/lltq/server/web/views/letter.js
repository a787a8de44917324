import { call } from "../api.js";
import { day } from "../logic/dates.js";
import { amount, number, pieces } from "../logic/words.js";
import { button, fold } from "../ui/controls.js";
import { drawn, html, loader } from "../ui/draw.js";
import { box, figures, head, link, strong, table, text } from "../ui/layout.js";
import { statusLine } from "../ui/status.js";

/** @typedef {Reply<"GET", "quotes/{id}/letter">} Letter */

/**
 * The quote as its customer sees it.
 * @type {OpenView}
 */
export async function letterView(shop, id) {
  const status = statusLine("letter-status");
  const load = () => call("GET", "quotes/{id}/letter", { id });
  const noteSent = () => call("POST", "quotes/{id}/letter", { id });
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
    await noteSent();
    status.say(copied ? "The letter is copied." : "The text is selected below; press Ctrl+C to copy it.", "done");
  }

  async function printIt() {
    print();
    await noteSent();
  }

  const draw = () => [
    box(
      "screen",
      head(
        state.letter.kind === "quote" ? "Send the quote" : "Write to the customer",
        button("Print or save as PDF", () => status.attempt("", printIt), { id: "print", className: "primary" }),
        button("Copy as text", () => status.attempt("", copy), { id: "copy" }),
        link(
          state.letter.kind === "quote" ? "Back to the quote" : "Back to the order",
          `#order/${encodeURIComponent(id)}`,
          { className: "button" },
        ),
      ),
    ),
    status.draw(),
    state.letter.dates.some(({ orderBy }) => orderBy && orderBy < state.letter.on) &&
      text("The day to order by has passed. Give the quote a fresh date before you send it.", "warning screen"),
    sheet(state.letter),
    fold(
      state,
      "textOpen",
      { className: "screen narrow", title: "As text" },
      html`<textarea id="letter-text" readonly aria-label="The letter as text" rows="10"
        .value=${state.letter.text}></textarea>`,
    ),
  ];

  return { draw, refresh: loader(load, (letter) => (state.letter = letter)) };
}

/** @param {Letter} letter */
function sheet(letter) {
  const { kind, title, reference, customerName, on, promised, opening } = letter;
  const condition = kind === "quote" ? ", if your order reaches us by the day shown" : "";
  const facts = figures("facts", [title, reference], customerName && ["For", customerName], ["Date", day(on)]);
  return html`<article id="letter" class="card letter">
    <h2>${letter.shop}</h2>
    ${facts}${opening && text(opening)}${lineTable(letter)}${dateTable(letter)}
    ${text(`We promise the day of ${promised}${condition}.`)}
  </article>`;
}

/** @param {Letter} letter */
function lineTable(letter) {
  const { lines, price } = letter;
  const oneQuantity = !letter.listsPrices;
  const rows =
    oneQuantity && price !== null && lines.length !== 1 ? [...lines, { part: "Total", quantity: null, price }] : lines;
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
  const { kind, dates, promised, listsPrices } = letter;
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
    listsPrices && dates[0]?.quantity && ["Quantity", ({ quantity }) => pieces(quantity)],
    listsPrices && dates.some(({ price }) => price !== null) && ["Price", ({ price }) => amount(price), "figure"],
    dated("Ships on", "promiseDate", promised === "shipping"),
    dates[0]?.arrivalDate &&
      dated(promised === "arrival" ? "Arrives on" : "Expected to arrive", "arrivalDate", promised === "arrival"),
    kind === "quote" && dated("Order by", "orderBy"),
  );
}

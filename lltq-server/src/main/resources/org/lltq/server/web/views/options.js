// A quote's options: their table, the form that changes them, and the question of which one was taken.
import { day } from "../logic/dates.js";
import { optionRow } from "../logic/options.js";
import { amount, percent, pieces, promiseOf } from "../logic/words.js";
import { button, dateInput, fold, form, numberInput, rowList, submit } from "../ui/controls.js";
import { chosen } from "../ui/dialog.js";
import { actions, card, small, table } from "../ui/layout.js";

/** @type {(id: string, quote: Schema["Entry"], ...more: Column<Schema["Option"]>[]) => Content} */
function optionTable(id, { options, promised }, ...more) {
  return table(
    id,
    options,
    options.some(({ quantity }) => quantity) && ["Quantity", ({ quantity }) => pieces(quantity), "tight"],
    options.some(({ price }) => price !== null) && ["Price", ({ price }) => amount(price), "figure"],
    ["Promise", (option) => [promiseOf({ ...option, promised }), small(`order by ${day(option.orderBy)}`)]],
    ...more,
  );
}

/**
 * Returns the change that marks a quote with a status. Winning asks which option was taken; null if the user leaves
 * that.
 * @type {(quote: Schema["Entry"], status: Schema["Status"]) => Promise<import("../logic/order.js").Changes | null>}
 */
export async function marking(quote, status) {
  if (status !== "won" || quote.wonOn || quote.status === "delivered" || quote.options.length < 2) return { status };
  /** @type {number | null} */
  const option = await chosen("Which did the customer take?", (choose) =>
    optionTable("taken", quote, [
      "",
      ({ option }) => button("This one", (pressed) => choose(pressed, option), { id: `take-${option}` }),
      "figure",
    ]),
  );
  return option === null ? null : { status, option };
}

/**
 * @type {(quote: Schema["Quote"], draft: import("../logic/options.js").OptionsDraft, send: () => unknown) => Content}
 */
export function optionsCard(quote, draft, send) {
  const several = quote.options.length > 1;
  const oneLot = quote.quantity !== null && !quote.lines.length;
  const list = {
    id: "option-rows",
    className: "option",
    titles: ["Quantity", "Price", "Day to ship"],
    addLabel: "+ Add an option",
    blank: optionRow,
  };
  const rows = rowList(draft.rows, list, (row) => [
    numberInput(row, "quantity", { label: "Quantity", disabled: !oneLot, changed: () => (row.promiseDate = "") }),
    numberInput(row, "price", { label: "Price" }),
    dateInput(row, "promiseDate", { label: "Day to ship" }),
  ]);
  return card(
    several && "Options",
    several &&
      optionTable("options", quote, [
        "On time",
        (option, at) => percent(quote.today?.optionChances[at] ?? option.onTimeProbability),
        "figure",
      ]),
    fold(
      draft,
      "open",
      {
        id: "change-options",
        title: several ? "Change the prices, quantities or dates" : "Offer other quantities or dates",
      },
      form(
        { draft, send },
        rows,
        small("An empty price is worked out in proportion, and an empty day gets the recommended date."),
        actions(submit("Save the options", "save-options", "")),
      ),
    ),
  );
}

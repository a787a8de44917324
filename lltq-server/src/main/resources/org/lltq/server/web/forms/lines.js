import {
  fillInUsual,
  isOutside,
  lineDraft,
  needsHours,
  quantityProblem,
  suffixOf,
  takeListedRoute,
  workRow,
} from "../logic/lines.js";
import { named } from "../logic/values.js";
import { dateInput, editButton, fold, input, numberInput, rowList, select } from "../ui/controls.js";
import { focusOn, html, repeat } from "../ui/draw.js";
import { box, field, fields } from "../ui/layout.js";
import { findParts, suggesting } from "./suggest.js";

/** @import { LineDraft, WorkRow } from "../logic/lines.js" */

const FIRST_ATTRIBUTES = 3;

/**
 * The lines of an order. The line of an `inquiry` takes its part's usual attributes and, if alone, several quantities.
 * @type {(shop: Shop, lines: LineDraft[], inquiry: boolean) => Content}
 */
export function linesEditor(shop, lines, inquiry) {
  function add() {
    let at = lines.length;
    while (lines.some(({ suffix }) => suffix === suffixOf(at))) at++;
    lines.push(lineDraft(shop, {}, suffixOf(at)));
    focusOn(`#item-part${suffixOf(at)}`);
  }
  /** @type {(line: LineDraft, at: number) => Content} */
  const drawLine = (line, at) =>
    box(
      "line",
      orderedFields(line, inquiry, lines.length === 1),
      workFold(shop, line),
      itemFold(line),
      editButton("Remove this line", () => lines.splice(at, 1), { className: "quiet remove" }),
    );
  return [
    html`<div>${repeat(lines, (line) => line.suffix, drawLine)}</div>`,
    editButton("+ Add a line", add, { id: "line-add" }),
  ];
}

/** @type {(line: LineDraft, inquiry: boolean, alone: boolean) => Content} */
function orderedFields(line, inquiry, alone) {
  const part = suggesting(line.part, {
    id: `item-part${line.suffix}`,
    find: findParts,
    matched: () => inquiry && fillInUsual(line),
  });
  const quantity = input(line, "quantity", {
    id: `quantity${line.suffix}`,
    inputMode: "decimal",
    placeholder: inquiry ? "10, 50, 100" : "",
    problem: quantityProblem(line.quantity, inquiry && alone),
  });
  const price = numberInput(line, "price", { id: `price${line.suffix}`, placeholder: "optional" });
  return box("fields ordered", field("Part", part), field("Quantity", quantity), field("Price", price));
}

/**
 * The hours of one line or, in a shop with work centres, its operations.
 * @type {(shop: Shop, line: LineDraft) => Content}
 */
function workFold(shop, line) {
  const routed = shop.workCentres.length > 0;
  const kind = routed
    ? { className: "work routed", titles: ["Work centre", "What", "Hours"], addLabel: "+ Add an operation" }
    : { className: "work", titles: ["What", "Hours"], addLabel: "+ Add work" };
  const rows = rowList(line.work, { id: `work${line.suffix}`, blank: () => workRow(shop), ...kind }, (row) => [
    routed && centreChoice(shop, row),
    input(row, "what", { label: "What", maxLength: 200, placeholder: "for the shop" }),
    sizeInput(row, isOutside(shop, row.centre), needsHours(shop, line, row)),
  ]);
  const listedRoute =
    Boolean(line.part.match?.operations.length) &&
    editButton("Start from the part's route", () => takeListedRoute(shop, line), { id: `part-route${line.suffix}` });
  const title = routed ? "Route and hours" : "Hours";
  return fold(line.folds, "work", { id: `more-work${line.suffix}`, className: "fold", title }, rows, listedRoute);
}

/** @type {(shop: Shop, row: WorkRow) => Content} */
function centreChoice(shop, row) {
  /** @param {string} before */
  function changed(before) {
    // The size is in days outside, and in hours inside.
    if (isOutside(shop, before) !== isOutside(shop, row.centre)) row.size = "";
    row.chosen = true;
  }
  return select(row, "centre", [...named(shop.workCentres), ["", "Spread over all"]], {
    label: "Work centre",
    changed,
  });
}

/** @type {(row: WorkRow, outside: boolean, required: boolean) => Content} */
function sizeInput(row, outside, required) {
  const unit = outside
    ? { label: "Days outside", placeholder: "days" }
    : { label: "Hours", placeholder: required ? "" : "–", min: 0.01 };
  return numberInput(row, "size", { className: "hours", required, ...unit });
}

/** @param {LineDraft} line */
function itemFold(line) {
  const { attributes, suffix } = line;
  const names = attributes.slice(0, FIRST_ATTRIBUTES).map(({ name }) => name);
  const title = ["Material date", ...names, ...(attributes.length > FIRST_ATTRIBUTES ? ["…"] : [])].join(", ");
  return fold(
    line.folds,
    "item",
    { id: `more-item${suffix}`, className: "fold", title },
    fields(
      field(
        "Material arrives",
        dateInput(line, "materialDate", { id: `material-date${suffix}` }),
        "No work starts before it",
      ),
      attributes.map((each, at) =>
        field(each.name, input(each, "value", { id: `attribute-${at}${suffix}`, maxLength: 200 })),
      ),
    ),
  );
}

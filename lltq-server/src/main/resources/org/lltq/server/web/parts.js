import { input, numberIn, select } from "./dom.js";
import { badge, card, field, fields, group, nameLink, rowList, small, table } from "./components.js";
import { listView } from "./list-view.js";
import { count, day, money, number } from "./words.js";

const MINUTES_AN_HOUR = 60;
const minutes = (hours) => Number((hours * MINUTES_AN_HOUR).toPrecision(6));

function stepWords({ workCentre, setupHours, hoursPerPiece, outsideDays }) {
  const time = [setupHours > 0 && `${number(setupHours, 2)} h`, hoursPerPiece > 0 && `${number(minutes(hoursPerPiece), 2)} min each`, outsideDays !== null && count(outsideDays, "day")];
  return `${workCentre} ${time.filter(Boolean).join(" + ")}`.trim();
}

export const partsView = (root, shop) => listView(root, {
  list: "parts", one: "part", title: "Parts", other: "Customers", editor: (part) => partEditor(shop, part),
  columns: [
    ["Made by", (part) => [part.operations.map(stepWords).join(" → "), small([part.description, !part.saved && part.operations.length > 0 && "from its last orders"].filter(Boolean).join(" · "))], "text"],
    ["Material", ({ materialDays }) => materialDays !== null && count(materialDays, "day"), "tight"],
    ["Quotes", ({ quotes }) => number(quotes), "figure"],
  ],
});

function partEditor({ workCentres }, part) {
  const description = input("part-description", "text", part.description, { maxLength: 200, placeholder: "optional" });
  const material = input("material-days", "number", part.materialDays);
  function row(step) {
    const known = workCentres.find(({ name }) => name.toLowerCase() === step.workCentre?.toLowerCase());
    const centre = select("", [...workCentres.map(({ name }) => [name, name]), ["", workCentres.length ? "Spread over all" : "The shop"]], step.workCentre === undefined ? workCentres[0]?.name : (known?.name ?? ""));
    const [setup, each, days] = [step.setupHours || "", minutes(step.hoursPerPiece) || "", step.outsideDays].map((value) => input("", "number", value));
    centre.onchange = () => {
      days.disabled = !workCentres.some(({ name, outside }) => outside && name === centre.value);
      setup.disabled = each.disabled = !days.disabled;
    };
    centre.onchange();
    const amount = (control, scale) => (control.disabled ? null : numberIn(control, scale));
    const read = () => ({ workCentre: centre.value, setupHours: amount(setup), hoursPerPiece: amount(each, MINUTES_AN_HOUR), outsideDays: amount(days), description: step.description });
    return { controls: [centre, setup, each, days], read };
  }
  const steps = rowList("part-steps", "step", ["Work centre", "Set-up, hours", "Minutes a piece", "Days outside"], part.operations ?? [], row, "+ Add an operation");
  return {
    nodes: [fields(field("Description", description, "", "double"), field("Days for material", material, "working days from the order")),
      group("Operations, in order", small("Without any, lltq judges the work from the part's past orders."), steps.nodes)],
    read: () => ({ description: description.value, materialDays: numberIn(material), operations: steps.read() }),
  };
}

/** Shows how a part's last orders went. */
export function lastOrders({ name, lastOrders: orders }) {
  const result = ({ inWork, daysLate, deliveredOn, promiseDate }) =>
    (inWork ? badge("In work", "info") : !deliveredOn || !promiseDate ? badge("Delivered") : daysLate > 0 ? badge(`${count(daysLate, "day")} late`, "bad") : badge("On time", "good"));
  return orders.length > 0 && card(`Last orders of ${name}`, table("", [
    ["Order", (order) => [nameLink(order), small(day(order.requestedOn, { month: "short", year: "numeric" }))], "text"],
    ["Pieces", ({ quantity, price }) => [number(quantity, 6), small(price !== null && `for ${money(price)}`)], "figure"],
    ["Took", ({ daysTaken }) => (daysTaken === null ? "–" : count(daysTaken, "day")), "figure"],
    ["Promise", result],
  ], orders));
}

import { call } from "../api.js";
import { centreFor, isOutside } from "../logic/lines.js";
import { asText, named, numberIn } from "../logic/values.js";
import { count, joined, number } from "../logic/words.js";
import { input, numberInput, rowList, select } from "../ui/controls.js";
import { field, fields, group, small } from "../ui/layout.js";
import { listView } from "./list-view.js";

/** @typedef {Schema["PartRecord"]["operations"][number]} Step */

const MINUTES_AN_HOUR = 60;

/** @param {number} hours */
const minutes = (hours) => Number((hours * MINUTES_AN_HOUR).toPrecision(6));

/** @type {OpenView} */
export const partsView = (shop) =>
  listView({
    id: "parts",
    noun: "part",
    title: "Parts",
    other: ["Customers", "#customers"],
    find: findParts,
    forget: (name) => call("DELETE", "parts", { query: { name } }),
    editor: (part) => partEditor(shop, part),
    columns: [
      ["Made by", madeBy, "text"],
      ["Material", ({ materialDays }) => materialDays !== null && count(materialDays, "day"), "tight"],
      ["Quotes", ({ quotes }) => number(quotes), "figure"],
    ],
  });

/** @param {Query<"GET", "parts">} query */
async function findParts(query) {
  const { parts, total } = await call("GET", "parts", { query });
  return { records: parts, total };
}

/** @param {Step} step */
function stepWords({ workCentre, setupHours, hoursPerPiece, outsideDays }) {
  const times = [
    setupHours && `${number(setupHours, 2)} h`,
    hoursPerPiece && `${number(minutes(hoursPerPiece), 2)} min each`,
    outsideDays !== null && count(outsideDays, "day"),
  ];
  return `${workCentre} ${times.filter(Boolean).join(" + ")}`.trim();
}

/** @param {Schema["PartRecord"]} part */
const madeBy = ({ operations, description, saved }) => [
  operations.map(stepWords).join(" → "),
  small(joined(description, !saved && operations.length > 0 && "from its last orders")),
];

/** @type {(shop: Shop, part?: Schema["PartRecord"]) => import("./list-view.js").Editor} */
function partEditor(shop, part) {
  /** @param {Partial<Step>} step */
  const stepRow = (step = {}) => ({
    centre: centreFor(shop, step.workCentre),
    setup: asText(step.setupHours || null),
    minutesEach: asText(minutes(step.hoursPerPiece ?? 0) || null),
    days: asText(step.outsideDays),
    description: asText(step.description),
  });
  const draft = {
    description: asText(part?.description),
    materialDays: asText(part?.materialDays),
    steps: (part?.operations ?? []).map((step) => stepRow(step)),
  };

  /** @param {ReturnType<typeof stepRow>} row */
  function stepControls(row) {
    const outside = isOutside(shop, row.centre);
    const anywhere = shop.workCentres.length ? "Spread over all" : "The shop";
    return [
      select(row, "centre", [...named(shop.workCentres), ["", anywhere]], { label: "Work centre" }),
      input(row, "description", { label: "What", maxLength: 200 }),
      numberInput(row, "setup", { label: "Set-up, hours", disabled: outside }),
      numberInput(row, "minutesEach", { label: "Minutes a piece", disabled: outside }),
      numberInput(row, "days", { label: "Days outside", disabled: !outside }),
    ];
  }

  /** @param {ReturnType<typeof stepRow>} row */
  function readStep({ centre, setup, minutesEach, days, description }) {
    const outside = isOutside(shop, centre);
    return {
      workCentre: centre,
      setupHours: outside ? null : numberIn(setup),
      hoursPerPiece: outside ? null : numberIn(minutesEach, MINUTES_AN_HOUR),
      outsideDays: outside ? numberIn(days) : null,
      description,
    };
  }

  function draw() {
    const description = input(draft, "description", {
      id: "part-description",
      maxLength: 200,
      placeholder: "optional",
    });
    const material = numberInput(draft, "materialDays", { id: "material-days" });
    const titles = ["Work centre", "What", "Set-up, hours", "Minutes a piece", "Days outside"];
    const list = { id: "part-steps", className: "step", titles, addLabel: "+ Add an operation", blank: stepRow };
    return [
      fields(
        field("Description", description, "", "double"),
        field("Days for material", material, "working days from the order"),
      ),
      group(
        "Operations, in order",
        small("Without any, lltq judges the work from the part's past orders."),
        rowList(draft.steps, list, stepControls),
      ),
    ];
  }

  /** @type {(name: string, seenVersion: string) => Promise<unknown>} */
  const save = (name, seenVersion) =>
    call("PUT", "parts", {
      body: {
        name,
        seenVersion,
        description: draft.description,
        materialDays: numberIn(draft.materialDays),
        operations: draft.steps.map(readStep),
      },
    });

  return { draw, save };
}

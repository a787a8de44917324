import { call } from "../api.js";
import { centreRow } from "../logic/settings.js";
import { asPercent } from "../logic/values.js";
import { capitalised } from "../logic/words.js";
import { checkbox, dateInput, fold, input, numberInput, rowList, select } from "../ui/controls.js";
import { html, loader } from "../ui/draw.js";
import { box, card, check, field, fields, group, small, text } from "../ui/layout.js";

/**
 * @import { SettingsDraft } from "../logic/settings.js"
 * @typedef {Partial<Pick<Shop, "serviceLevel" | "onTimeTarget">>} InForce
 */

/** @type {(country: string) => Promise<{choices: Choice[], needsRegion: boolean}>} */
async function placesIn(country) {
  const { places, needsRegion } = await call("GET", "countries", { query: { country } });
  return { choices: places.map(({ code, name }) => [code, name]), needsRegion };
}

const noPlaces = () => ({ choices: /** @type {Choice[]} */ ([]), needsRegion: false });

/**
 * The questions about a shop.
 * @param {SettingsDraft} draft
 * @param {InForce} inForce
 */
export async function shopForm(draft, inForce = {}) {
  const calendar = await calendarCard(draft);
  return () => [
    machinesCard(draft),
    calendar(),
    draft.sketch && sketchCard(draft.sketch),
    promisesCard(draft, inForce),
  ];
}

/** @param {SettingsDraft["centres"][number]} row */
function centreControls(row) {
  const outside = row.kind === "out";
  return [
    input(row, "name", { label: "Name", required: true, maxLength: 100 }),
    select(
      row,
      "kind",
      [
        ["in", "Machines"],
        ["out", "Sent out"],
      ],
      { label: "Kind" },
    ),
    numberInput(row, "amount", {
      label: "How many, or days away",
      required: true,
      ...(!outside && { step: 1, min: 1 }),
    }),
    numberInput(row, "hours", { label: "Hours a day, each", required: true, min: 0.1, max: 24, disabled: outside }),
  ];
}

/** @param {SettingsDraft} draft */
function machinesCard(draft) {
  /** @type {Choice[]} */
  const rules = [
    ["firstCome", "First come"],
    ["dueDate", "Soonest promise"],
  ];
  const hours = numberInput(draft, "hoursPerDay", { id: "hours-per-day", required: true, min: 0.1 });
  const titles = ["Name", "Kind", "How many, or days away", "Hours a day, each"];
  const list = { id: "centres", className: "centre", titles, addLabel: "+ Add a work centre", blank: centreRow };
  return card(
    "Your shop",
    fields(
      field("Its name", input(draft, "name", { id: "shop-title", required: true, maxLength: 100 })),
      field("Which order goes next", select(draft, "dispatch", rules, { id: "dispatch" })),
      !draft.centres.length && field("Hours of work done a day", hours, "by the whole shop, or at its bottleneck"),
    ),
    group(
      "Work centres",
      small("Optional. Name them if orders wait at different machines, and quotes will follow each order's route."),
      rowList(draft.centres, list, centreControls),
    ),
  );
}

/** @param {SettingsDraft["week"][number]} weekday */
function weekdayFields(weekday) {
  const { day, worked } = weekday;
  const tick = checkbox(worked, (checked) => (weekday.worked = checked), { id: `works-${day}` });
  const hours = numberInput(weekday, "hours", { id: `hours-${day}`, label: `Hours on ${day}`, disabled: !worked });
  return html`<div>${check(capitalised(day), tick)}${hours}</div>`;
}

/** @param {SettingsDraft["centres"][number]} centre */
function ownWeek({ name, week }) {
  const days = week.map((each) =>
    field(capitalised(each.day), numberInput(each, "hours", { label: `${name}: hours on ${each.day}`, max: 24 })),
  );
  return group(name, box("week", days));
}

/**
 * Fetches the lists of places, and returns what draws the card.
 * @param {SettingsDraft} draft
 */
async function calendarCard(draft) {
  const countries = (await placesIn("")).choices;
  let regions = noPlaces();
  const loadRegions = loader(
    async () => (draft.country ? placesIn(draft.country) : noPlaces()),
    (found) => (regions = found),
  );
  await loadRegions();
  if (draft.region && !regions.choices.some(([code]) => code === draft.region))
    regions.choices.push([draft.region, draft.region]);
  const zoneNames = new Set([draft.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  /** @type {Choice[]} */
  const zones = [...zoneNames].map((zone) => [zone, zone.replaceAll("_", " ")]);
  function changed() {
    draft.region = "";
    regions = noPlaces();
    loadRegions();
  }
  const folds = { ownWeeks: draft.centres.some(({ week }) => week.some(({ hours }) => hours)) };
  const inside = () => draft.centres.filter(({ kind }) => kind === "in");
  const closed = {
    id: "closed",
    className: "days",
    titles: ["From", "Through"],
    addLabel: "+ Add closed days",
    blank: () => ({ from: "", to: "" }),
  };
  return () =>
    card(
      "When you work",
      fields(
        field("Public holidays of", select(draft, "country", [["", "None"], ...countries], { id: "country", changed })),
        field(
          "Region",
          select(
            draft,
            "region",
            [["", regions.needsRegion ? "Choose yours" : "All of the country"], ...regions.choices],
            {
              id: "region",
              disabled: !regions.choices.length,
            },
          ),
        ),
        field("Time zone", select(draft, "timeZone", zones, { id: "time-zone" })),
      ),
      regions.needsRegion &&
        !draft.region &&
        text("Choose your region. Without it, some public holidays count as working days.", "warning"),
      group("Working days, and the hours of any that differ", box("week", draft.week.map(weekdayFields))),
      inside().length > 0 &&
        fold(
          folds,
          "ownWeeks",
          { id: "own-weeks", className: "fold", title: "Hours by weekday at single centres" },
          small("Each machine's hours. Leave a day empty to follow the shop, and enter 0 for a day off."),
          inside().map(ownWeek),
        ),
      group(
        "Works holidays",
        rowList(draft.closed, closed, (row) => [
          dateInput(row, "from", { label: "From", required: true }),
          dateInput(row, "to", { label: "Through" }),
        ]),
      ),
    );
}

/** @param {NonNullable<SettingsDraft["sketch"]>} sketch */
function sketchCard(sketch) {
  /** @type {(key: keyof typeof sketch, max?: number) => Content} */
  const needed = (key, max) => numberInput(sketch, key, { id: key, required: true, min: 0.01, max });
  /** @param {keyof typeof sketch} key */
  const optional = (key) => numberInput(sketch, key, { id: key });
  return card(
    "A usual week",
    text("Rough figures will do. They stand in for a history until the book has one.", "faint"),
    fields(
      field("Inquiries in a week", needed("inquiriesPerWeek")),
      field("Share that you win, %", needed("winRate", 100)),
      field("Hours in a usual order", needed("usualHours")),
      field("Days you usually quote", needed("usualLeadDays"), "working days"),
      field("Price of an hour", needed("pricePerHour")),
      field("Hours of work in hand", optional("hoursInHand"), "won and not yet done, as of today"),
      field("Days customers take to answer", optional("daysToAnswer"), "working days, from quote to order"),
    ),
  );
}

/** @type {(draft: SettingsDraft, inForce: InForce) => Content} */
function promisesCard(draft, inForce) {
  /** @type {(key: keyof InForce, id: string, min: number) => Content} */
  const share = (key, id, min) =>
    numberInput(draft, key, { id, min, max: 100, placeholder: asPercent(inForce[key]) || "lltq proposes one" });
  const penalty = numberInput(draft, "penaltyPerDay", { id: "penalty", placeholder: "2% of a usual price" });
  const margin = numberInput(draft, "margin", { id: "margin", min: 0.1, max: 100, placeholder: "100" });
  const valid = numberInput(draft, "validDays", { id: "valid-days", required: true, min: 1, step: 1 });
  const express = numberInput(draft, "expressSurcharge", { id: "express-surcharge", max: 1000 });
  const cutOff = input(draft, "cutOff", { id: "cut-off", type: "time" });
  return card(
    "Your promises",
    fields(
      field("Promises to keep, %", share("onTimeTarget", "on-time-target", 0), "of all that you make; 0 for no target"),
      field("Least chance, %", share("serviceLevel", "service-level", 1), "of being on time, for a recommended date"),
      field("Express surcharge, %", express, "of the price; empty to offer no express dates"),
      field("Cost of a day late", penalty, "penalties, express freight"),
      field("Share of a price kept, %", margin, "after material and bought work"),
      field("A quote stands, days", valid, "then it expires by itself"),
      field("Cut-off hour", cutOff, "optional; a later inquiry counts as the next day's"),
    ),
  );
}

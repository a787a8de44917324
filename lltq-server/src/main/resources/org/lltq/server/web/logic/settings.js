// The shop's settings as they are typed, and what is sent for them.
import { asPercent, asText, differs, numberIn } from "./values.js";

/**
 * @typedef {NonNullable<RequestBody<"PUT", "settings">["settings"]>} Settings
 * @typedef {ReturnType<typeof settingsDraft>} SettingsDraft
 */

const WEEK = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

export const browserZone = () => Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @param {NonNullable<Settings["workCentres"]>[number]} centre */
export const centreRow = (centre = {}) => ({
  name: asText(centre.name),
  /** The saved name, by which the desk tells a renamed centre from a new one. */
  was: asText(centre.name),
  kind: centre.outsideDays === undefined ? "in" : "out",
  amount: asText(centre.outsideDays ?? centre.machines ?? 1),
  hours: asText(centre.hoursPerDay ?? 8),
  week: WEEK.map((day) => ({ day, hours: asText(centre.hoursByWeekday?.[day]) })),
});

/** @param {NonNullable<Settings["sketch"]>} sketch */
const sketchDraft = (sketch = {}) => ({
  inquiriesPerWeek: asText(sketch.inquiriesPerWeek),
  winRate: asPercent(sketch.winRate),
  usualHours: asText(sketch.usualHours),
  usualLeadDays: asText(sketch.usualLeadDays),
  pricePerHour: asText(sketch.pricePerHour),
  hoursInHand: asText(sketch.hoursInHand),
  daysToAnswer: asText(sketch.daysToAnswer),
});

/** @param {Settings} given @param {boolean} withSketch adds the figures that stand in for a history */
export function settingsDraft(given, withSketch) {
  const [country = "", ...region] = asText(given.country).split("-");
  return {
    edits: 0,
    name: asText(given.name),
    hoursPerDay: asText(given.hoursPerDay ?? 8),
    dispatch: given.dispatch ?? "firstCome",
    centres: (given.workCentres ?? []).map((centre) => centreRow(centre)),
    country,
    region: region.join("-"),
    timeZone: given.timeZone === "Z" ? "UTC" : (given.timeZone ?? browserZone()),
    week: WEEK.map((day) => ({
      day,
      worked: (given.workdays ?? WEEK.slice(0, 5)).includes(day),
      hours: asText(given.hoursByWeekday?.[day] || null),
    })),
    closed: (given.closed ?? []).map((range) => range.split("..")).map(([from = "", to = ""]) => ({ from, to })),
    sketch: withSketch ? sketchDraft(given.sketch) : null,
    onTimeTarget: asPercent(given.onTimeTarget),
    serviceLevel: asPercent(given.serviceLevel),
    penaltyPerDay: asText(given.penaltyPerDay),
    margin: asPercent(given.margin),
    validDays: asText(given.validDays ?? 30),
    cutOff: asText(given.cutOff),
  };
}

/**
 * Returns the draft for a step of the set-up. What was typed before stays; a history's centres are only offered to an
 * empty list.
 * @type {(typed: SettingsDraft | undefined, workCentres: Settings["workCentres"], withSketch: boolean) =>
 *   SettingsDraft}
 */
export function continuedDraft(typed, workCentres, withSketch) {
  const fresh = settingsDraft({ workCentres }, withSketch);
  if (!typed?.edits) return fresh;
  return {
    ...typed,
    centres: typed.centres.length ? typed.centres : fresh.centres,
    sketch: fresh.sketch && (typed.sketch ?? fresh.sketch),
  };
}

/** @param {{day: string, hours: string}[]} days */
const typedHours = (days) =>
  Object.fromEntries(days.filter(({ hours }) => hours).map(({ day, hours }) => [day, Number(hours)]));

/** @type {(draft: SettingsDraft) => Settings} */
export function readSettings(draft) {
  const { sketch } = draft;
  const worked = draft.week.filter((each) => each.worked);
  return {
    name: draft.name,
    hoursPerDay: numberIn(draft.hoursPerDay),
    dispatch: draft.dispatch,
    workCentres: draft.centres.map(({ name, was, kind, amount, hours, week }) =>
      kind === "out"
        ? { name, was, outsideDays: Number(amount) }
        : {
            name,
            was,
            machines: Number(amount),
            hoursPerDay: Number(hours),
            ...(week.some(({ hours }) => hours) && { hoursByWeekday: typedHours(week) }),
          },
    ),
    country: [draft.country, draft.region].filter(Boolean).join("-"),
    timeZone: draft.timeZone,
    workdays: worked.map(({ day }) => day),
    hoursByWeekday: typedHours(worked),
    closed: draft.closed.map(({ from, to }) => [from, to].filter(Boolean).join("..")),
    ...(sketch && {
      sketch: {
        inquiriesPerWeek: Number(sketch.inquiriesPerWeek),
        winRate: Number(sketch.winRate) / 100,
        usualHours: Number(sketch.usualHours),
        usualLeadDays: Number(sketch.usualLeadDays),
        pricePerHour: Number(sketch.pricePerHour),
        hoursInHand: numberIn(sketch.hoursInHand),
        daysToAnswer: numberIn(sketch.daysToAnswer),
      },
    }),
    onTimeTarget: numberIn(draft.onTimeTarget, 100),
    serviceLevel: numberIn(draft.serviceLevel, 100),
    penaltyPerDay: numberIn(draft.penaltyPerDay),
    margin: numberIn(draft.margin, 100),
    validDays: Number(draft.validDays),
    cutOff: draft.cutOff || null,
  };
}

/**
 * Returns the settings that are saved now, with what a draft has changed of those that it started from.
 * @type {(draft: SettingsDraft, started: Settings, saved: Settings) => Settings}
 */
export function editsOver(draft, started, saved) {
  /** @param {Settings} given @returns {Record<string, unknown>} */
  const untouched = (given) => readSettings(settingsDraft(given, Boolean(given.sketch)));
  const before = untouched(started);
  const edits = Object.entries(readSettings(draft)).filter(([key, value]) => differs(value, before[key]));
  return { ...untouched(saved), ...Object.fromEntries(edits) };
}

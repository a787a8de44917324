// The lines of an inquiry or order as they are typed, and what is sent for them.
import { asText, differs, numberIn } from "./values.js";

/**
 * @typedef {Pick<Shop, "workCentres" | "attributes" | "hasParts">} LineShop
 * @typedef {"part" | "quantity" | "price" | "materialDate" | "materialDays" | "attributes"} ItemField
 * @typedef {Partial<Pick<Schema["Entry"], ItemField | "operations" | "sizeHours" | "workFromList">>} GivenLine
 * @typedef {ReturnType<typeof workRow>} WorkRow
 * @typedef {ReturnType<typeof lineDraft>} LineDraft
 */

/**
 * Reads "40", "1,000" or "10, 50, 100".
 * @param {string} typed
 */
export function quantitiesIn(typed) {
  const words = typed
    .split(/[\s;/]+/)
    .map((word) => word.replace(/,$/, ""))
    .filter(Boolean);
  return words
    .flatMap((word) => (/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(word) ? word.replaceAll(",", "") : word.split(",")))
    .map(Number);
}

/** @type {(typed: string, several: boolean) => string} */
export function quantityProblem(typed, several) {
  // No quantity begins with a 0, so "1,000" and "2,050" are clear. "100,200" is not.
  const unclear = typed.match(/(?<![\d,])\d{1,3}(,[1-9]\d\d)+(?![\d.]|,\d)/)?.[0];
  if (unclear && several) {
    const [one, many] = ["", ", "].map((between) => unclear.replaceAll(",", between));
    return `Is ${unclear} one quantity or several? Type ${one} or ${many}.`;
  }
  const quantities = quantitiesIn(typed);
  if (!quantities.every((each) => each > 0)) return "Enter a number above 0.";
  return quantities.length > 1 && !several ? "Enter one quantity here." : "";
}

/** @type {(shop: Pick<Shop, "workCentres">, centre: string) => boolean} */
export const isOutside = (shop, centre) => shop.workCentres.some(({ name, outside }) => outside && name === centre);

/**
 * Returns the shop's spelling of a centre, "" for one that it lacks, and its first centre for a new operation.
 * @type {(shop: Pick<Shop, "workCentres">, given: string | undefined) => string}
 */
export const centreFor = ({ workCentres }, given) =>
  workCentres.find(({ name }) => given === undefined || name.toLowerCase() === given.toLowerCase())?.name ?? "";

/** @param {LineShop} shop @param {Partial<Schema["Operation"]>} operation */
export function workRow(shop, { workCentre, sizeHours, outsideDays, description } = {}) {
  const centre = centreFor(shop, workCentre);
  const chosen = workCentre !== undefined;
  return {
    centre,
    what: description || (shop.workCentres.length ? "" : asText(workCentre)),
    size: asText(isOutside(shop, centre) ? outsideDays : sizeHours || null),
    /** Whether the centre was given or picked, and is not only the default. */
    chosen,
    /** An imported order may lack hours, and must still be open to other changes. */
    cameWithoutHours: chosen && !sizeHours,
  };
}

/** @param {LineShop} shop @param {GivenLine} given @param {string} suffix ends the ids of the line's inputs */
export function lineDraft(shop, given, suffix) {
  const own = given.attributes ?? {};
  const held = Object.keys(own).map((name) => name.toLowerCase());
  const names = [...Object.keys(own), ...shop.attributes.filter((name) => !held.includes(name.toLowerCase()))];
  const route = given.operations?.filter((step) => step.workCentre || step.sizeHours) ?? [];
  const work = route.length ? route : [given.sizeHours ? { workCentre: "", sizeHours: given.sizeHours } : {}];
  const rows = work.map((step) => workRow(shop, step));
  return {
    given,
    suffix,
    part: /** @type {Suggested<Schema["PartRecord"]>} */ ({ text: asText(given.part), found: [] }),
    quantity: asText(given.quantity),
    price: asText(given.price),
    materialDate: asText(given.materialDate),
    attributes: names.map((name) => ({ name, value: asText(own[name]), usual: "" })),
    work: rows,
    givenWork: structuredClone(rows),
    folds: { work: !shop.hasParts || (Boolean(route.length || given.sizeHours) && !given.workFromList), item: false },
  };
}

/** @param {number} at counts the lines that a form has had, from 0 */
export const suffixOf = (at) => (at ? `-${at + 1}` : "");

/** @param {LineShop} shop @param {GivenLine & {lines?: GivenLine[]}} order */
export const lineDrafts = (shop, order = {}) =>
  (order.lines?.length ? order.lines : [order]).map((line, at) =>
    lineDraft(shop, { workFromList: order.workFromList, ...line }, suffixOf(at)),
  );

/**
 * A repeat order starts with the attributes that its part has always had. What a person typed stays.
 * @param {LineDraft} line
 */
export function fillInUsual(line) {
  for (const attribute of line.attributes.filter(({ value, usual }) => value === usual)) {
    attribute.value = attribute.usual = line.part.match?.usualAttributes[attribute.name] ?? "";
  }
}

/** @type {(shop: LineShop, line: LineDraft) => void} */
export function takeListedRoute(shop, line) {
  const [pieces = 1] = quantitiesIn(line.quantity);
  line.work = (line.part.match?.operations ?? []).map((step) => {
    const sizeHours = Number(((step.setupHours ?? 0) + (step.hoursPerPiece ?? 0) * pieces).toFixed(2));
    return workRow(shop, { ...step, sizeHours });
  });
}

/**
 * Tells whether the desk has something from which to estimate the line's hours.
 * @param {LineDraft} line
 */
const canBeEstimated = (line) =>
  [line.part.text, line.quantity, line.price, ...line.attributes.map(({ value }) => value)].some((typed) =>
    typed.trim(),
  );

/**
 * Work that is described, and at no centre, always needs its hours.
 * @type {(shop: LineShop, line: LineDraft, row: WorkRow) => boolean}
 */
export const needsHours = (shop, line, row) =>
  !isOutside(shop, row.centre) &&
  !row.cameWithoutHours &&
  (!canBeEstimated(line) || (!row.centre && Boolean(row.what)));

/** @param {LineShop} shop @param {WorkRow[]} rows */
const stepsOf = (shop, rows) =>
  rows
    .map(({ centre, what, size }) => ({
      workCentre: centre,
      description: what,
      size: size === "" ? null : `${Number(size)}${isOutside(shop, centre) ? "d" : "h"}`,
    }))
    .filter((step) => step.workCentre || step.size);

/**
 * A null clears a field of an order. Hours that came from the list of parts are left out when the part or quantity is
 * new, so that the desk works them out again.
 * @param {LineShop} shop
 * @param {LineDraft} line
 */
export function readLine(shop, line) {
  const { given, work } = line;
  const part = line.part.text.trim() || null;
  const quantity = quantitiesIn(line.quantity)[0] ?? null;
  const onlyBlankRow = work.length === 1 && work.every((row) => !row.chosen && !row.size && !row.what);
  const sameWork = !differs(stepsOf(shop, work), stepsOf(shop, line.givenWork));
  const followsList = given.workFromList && sameWork && (part !== given.part || quantity !== given.quantity);
  return {
    part,
    quantity,
    price: numberIn(line.price),
    materialDate: line.materialDate || null,
    materialDays: line.materialDate || part !== given.part ? null : (given.materialDays ?? null),
    attributes: Object.fromEntries(line.attributes.map(({ name, value }) => [name, value.trim() || null])),
    operations: followsList ? undefined : onlyBlankRow && canBeEstimated(line) ? [] : stepsOf(shop, work),
  };
}

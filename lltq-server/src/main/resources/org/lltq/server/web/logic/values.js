// Converts between what inputs hold, which is always text, and what the routes take.

/** @param {string | number | null | undefined} value */
export const asText = (value) => String(value ?? "");

/** @type {(typed: string, scale?: number) => number | null} */
export const numberIn = (typed, scale = 1) => (typed === "" ? null : Number(typed) / scale);

/** @param {number | null | undefined} share */
export const asPercent = (share) => (share ? String(Number((100 * share).toPrecision(6))) : "");

/** @param {number | null | undefined} value */
export const isPositive = (value) => (value ?? 0) > 0;

/** @type {(one: unknown, other: unknown) => boolean} */
export const differs = (one, other) => JSON.stringify(one) !== JSON.stringify(other);

/** @type {(names: {name: string}[]) => Choice[]} */
export const named = (names) => names.map(({ name }) => [name, name]);

/**
 * Leaves out what is empty, and repeats the name of a list for each of its items.
 * @param {object} values
 */
export function queryString(values) {
  const pairs = Object.entries(values).flatMap(([name, value]) => [value].flat().map((each) => [name, asText(each)]));
  const query = String(new URLSearchParams(pairs.filter(([, value]) => value !== "")));
  return query && `?${query}`;
}

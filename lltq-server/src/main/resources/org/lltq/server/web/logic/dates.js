const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const DAY_MILLISECONDS = 86400000;

/**
 * Spells every date on the page, as "Wed 31 Mar 2027" or, where space is short, as some `parts` of that.
 * The names are listed here because browsers differ on "Sep" and "Sept".
 * @param {string | null | undefined} iso
 * @param {("weekday" | "day" | "month" | "year")[]} parts
 */
export function day(iso, parts = ["weekday", "day", "month", "year"]) {
  if (!iso) return "–";
  const date = new Date(iso);
  const spelled = {
    weekday: WEEKDAYS[date.getUTCDay()],
    day: date.getUTCDate(),
    month: MONTHS[date.getUTCMonth()],
    year: date.getUTCFullYear(),
  };
  return parts.map((part) => spelled[part]).join(" ");
}

/** @param {string | null} iso */
export const shortDay = (iso) => day(iso, ["day", "month"]);

/** @param {string} iso a day, or a year and month */
export const monthOf = (iso) => day(iso, ["month", "year"]);

/** @type {(iso: string, days: number) => string} */
export const plusDays = (iso, days) => new Date(Date.parse(iso) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);

/**
 * Returns an instant as the browser's own clock shows it, in ISO form.
 * @param {string} instant
 */
const local = (instant) => new Date(Date.parse(instant) - new Date(instant).getTimezoneOffset() * 60000).toISOString();

/** @param {string} instant */
export const timeOf = (instant) => local(instant).slice(11, 16);

/** @param {string} instant */
export const moment = (instant) => `${day(local(instant))}, ${timeOf(instant)}`;

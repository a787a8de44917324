export const number = (value, digits = 1) => (value === null ? "–" : value.toLocaleString("en", { maximumFractionDigits: digits }));
export const money = (value) => (value === null || Math.abs(value) >= 100 ? number(value, 0) : value.toFixed(2));
export const hours = (value) => (value === null ? "–" : `${number(value, 2)} h`);
export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
/** A doubt is never rounded up to 100%. */
export const percent = (value) => (value === null ? "–" : `${Math.min(Math.round(100 * value), value < 1 - 1e-9 ? 99 : 100)}%`);
export const sentence = (text) => text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");

export function day(iso, parts = { weekday: "short", day: "numeric", month: "short", year: "numeric" }) {
  return iso ? new Date(iso).toLocaleDateString("en-GB", { ...parts, timeZone: "UTC" }).replace(",", "") : "–";
}

export const shortDay = (iso) => day(iso, { day: "numeric", month: "short" });
export const plusDays = (iso, days) => new Date(Date.parse(iso) + days * 86400000).toISOString().slice(0, 10);
/** Says which day is promised, wherever the customer has two. */
export const promiseOf = ({ promiseDate, arrivalDate, promised }) =>
  (!arrivalDate ? day(promiseDate) : promised === "arrival" ? `arrival on ${day(arrivalDate)}` : `shipping on ${day(promiseDate)}`);
export const nameOf = (quote) => quote.reference ?? `Quote ${quote.id}`;
export const customerOf = (quote) => quote.customerName ?? (["all", "other"].includes(quote.customer) ? "" : quote.customer);

const fields = {
  promiseDate: "the promised date", deliveredOn: "the day delivered", wonOn: "the day won", validUntil: "the last day of the quote",
  materialDate: "the day the material arrives", deliverPart: "the part delivered", customerName: "the customer's name",
  deliverPieces: "the number of pieces", materialDays: "the material's lead time", transitDays: "the time in transit", lostReason: "the reason", daysLate: "the delay",
};

/** Turns a route's message into a sentence for the page, whose fields have labels and no names. */
export const plain = (message) => sentence(message.replace(/^the (request|query)(, line \d+)?: /, "").replace(/^[a-z]+[A-Z]\w+/, (name) => fields[name] ?? name));

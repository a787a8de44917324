import { element } from "./dom.js";
import { count, day, number } from "./words.js";

const oneLine = ({ part, quantity }) => (quantity === null ? (part ?? "") : `${number(quantity, 6)}${part ? ` × ${part}` : " off"}`);
export const partOf = (quote) => (quote.lines?.length ? quote.lines : [quote]).map(oneLine).filter(Boolean).join(", ");
export const attributesOf = (quote) => Object.entries(quote.attributes).map(([name, value]) => `${name}: ${value}`).join(" · ");

const materialOf = ({ materialDate, materialDays }) => (materialDate ? day(materialDate) : materialDays > 0 && `${count(materialDays, "working day")} after the order`);

/** Returns [name, value] pairs for a list of facts. */
export function itemFacts(quote) {
  const { part, quantity, lines, attributes } = quote;
  const ordered = lines.length
    ? lines.map((line, at) => [`Line ${at + 1}`, oneLine(line) || "–", materialOf(line) && element("small", {}, `material ${materialOf(line)}`)])
    : [part && ["Part", element("span", { id: "shown-part" }, part)], quantity !== null && ["Quantity", number(quantity, 6)], materialOf(quote) && ["Material arrives", materialOf(quote)]];
  return [...ordered, ...Object.entries(attributes).map(([name, value]) => [name, String(value)])];
}

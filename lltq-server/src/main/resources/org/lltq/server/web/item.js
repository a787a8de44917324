import { element, input, numberIn } from "./dom.js";
import { field, fields } from "./components.js";
import { day, number } from "./words.js";

const FIRST_ATTRIBUTES = 3;

/** What is ordered: the part and quantity, and folded away the material date and an input for each attribute in use. */
export function itemEditor(shop, item = {}) {
  const part = input("item-part", "text", item.part, { maxLength: 200, placeholder: "optional" });
  const quantity = input("quantity", "number", item.quantity, { min: 0.000001, placeholder: "optional" });
  const materialDate = input("material-date", "date", item.materialDate);
  const own = new Map(Object.entries(item.attributes ?? {}));
  const others = shop.attributes.filter((name) => ![...own.keys()].some((held) => held.toLowerCase() === name.toLowerCase()));
  const attributes = [...own.keys(), ...others].map((name, at) => [name, input(`attribute-${at}`, "text", own.get(name), { maxLength: 200 })]);
  const telling = [part, quantity, ...attributes.map(([, control]) => control)];
  const named = attributes.slice(0, FIRST_ATTRIBUTES).map(([name]) => `, ${name}`).join("") + (attributes.length > FIRST_ATTRIBUTES ? ", …" : "");
  return {
    node: fields(field("Part", part), field("Quantity", quantity)),
    more: element("details", { id: "more-item" }, element("summary", {}, `Material date${named}`),
      fields(field("Material arrives", materialDate, "No work starts before it"), attributes.map(([name, control]) => field(name, control)))),
    saysWhat: () => telling.some((control) => control.value.trim()),
    /** A null clears a field of an order. */
    read: () => ({
      part: part.value.trim() || null,
      quantity: numberIn(quantity),
      materialDate: materialDate.value || null,
      attributes: Object.fromEntries(attributes.map(([name, control]) => [name, control.value.trim() || null])),
    }),
    clear: () => [materialDate, ...telling].forEach((control) => (control.value = "")),
  };
}

export const partOf = ({ part, quantity }) => (quantity === null ? (part ?? "") : `${number(quantity, 6)}${part ? ` × ${part}` : " off"}`);
export const attributesOf = (quote) => Object.entries(quote.attributes).map(([name, value]) => `${name}: ${value}`).join(" · ");

/** Returns [name, value] pairs for a list of facts. */
export const itemFacts = ({ part, quantity, materialDate, attributes }) => [
  part && ["Part", element("span", { id: "shown-part" }, part)],
  quantity !== null && ["Quantity", number(quantity, 6)],
  materialDate && ["Material arrives", day(materialDate)],
  ...Object.entries(attributes).map(([name, value]) => [name, String(value)]),
];

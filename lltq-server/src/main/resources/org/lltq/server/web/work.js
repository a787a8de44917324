import { input, select } from "./dom.js";
import { group, rowList } from "./parts.js";

/** The lines of an order or, in a shop with work centres, its operations. */
export function workEditor(shop, operations) {
  const centres = shop.workCentres;
  const routed = centres.length > 0;
  function row({ workCentre, sizeHours, description }) {
    const known = centres.find(({ name }) => name.toLowerCase() === workCentre?.toLowerCase());
    const centre = select("", [...centres.map(({ name }) => [name, name]), ["", "Spread over all"]], workCentre === undefined ? centres[0]?.name : (known?.name ?? ""));
    const what = input("", "text", description || (routed ? "" : workCentre), { maxLength: 200, placeholder: "optional" });
    const size = input("", "number", sizeHours || "", { min: 0.01, required: true, className: "hours" });
    centre.onchange = () => {
      size.disabled = centres.some(({ name, outside }) => outside && name === centre.value);
      size.placeholder = size.disabled ? "outside" : "";
      if (size.disabled) size.value = "";
    };
    centre.onchange();
    return {
      controls: routed ? [centre, what, size] : [what, size],
      read: () => ({ workCentre: routed ? centre.value : "", description: what.value, size: size.disabled ? null : `${size.valueAsNumber}h` }),
    };
  }
  const titles = routed ? ["Work centre", "What", "Hours"] : ["What", "Hours"];
  const list = rowList("work", routed ? "work routed" : "work", titles, operations, row, routed ? "+ Add an operation" : "+ Add a line");
  return { ...list, node: group(routed ? "Operations, in order" : "Work", list.nodes) };
}

import { input, select } from "./dom.js";
import { rowList } from "./components.js";

/** The hours of one line or, in a shop with work centres, its operations. `judged` tells whether the hours may be left out. */
export function workEditor(shop, id, operations, judged) {
  const centres = shop.workCentres;
  const routed = centres.length > 0;
  const checks = new Set();
  function row({ workCentre, sizeHours, outsideDays, description }) {
    const known = centres.find(({ name }) => name.toLowerCase() === workCentre?.toLowerCase());
    const centre = select("", [...centres.map(({ name }) => [name, name]), ["", "Spread over all"]], workCentre === undefined ? centres[0]?.name : (known?.name ?? ""));
    const what = input("", "text", description || (routed ? "" : workCentre), { maxLength: 200, placeholder: "optional" });
    const size = input("", "number", known?.outside ? outsideDays : sizeHours || "", { className: "hours" });
    const isOutside = () => centres.some(({ name, outside }) => outside && name === centre.value);
    let wasOutside = isOutside();
    let chosen = workCentre !== undefined;
    /** An imported order may lack hours, and must still be open to other changes. */
    const cameWithout = chosen && !sizeHours;
    function check() {
      // A line that is described, and at no centre, is nothing without its hours.
      const needed = !isOutside() && !cameWithout && (!judged() || (!centre.value && Boolean(what.value)));
      Object.assign(size, isOutside() ? { min: 0, placeholder: "days", ariaLabel: "Days outside" } : { min: 0.01, placeholder: needed ? "" : "–", ariaLabel: "Hours" }, { required: needed });
    }
    centre.onchange = () => {
      if (isOutside() !== wasOutside) size.value = "";
      [wasOutside, chosen] = [isOutside(), true];
      check();
    };
    checks.add(check);
    check();
    return {
      controls: routed ? [centre, what, size] : [what, size],
      read: () => ({
        step: { workCentre: routed ? centre.value : "", description: what.value, size: size.value === "" ? null : `${size.valueAsNumber}${isOutside() ? "d" : "h"}` },
        untouched: !chosen && size.value === "" && !what.value,
      }),
    };
  }
  const titles = routed ? ["Work centre", "What", "Hours"] : ["What", "Hours"];
  const list = rowList(id, routed ? "work routed" : "work", titles, operations, row, routed ? "+ Add an operation" : "+ Add work");
  /** The row that the form starts with is no route, if it is the only one and was left as it came. */
  function read() {
    const rows = list.read();
    return rows.length === 1 && rows[0].untouched && judged() ? [] : rows.map(({ step }) => step).filter((step) => step.workCentre || step.size);
  }
  return { set: list.set, read, check: () => checks.forEach((check) => check()), node: list.nodes };
}

import { button, element, fill, input, numberIn } from "./dom.js";
import { field, fields } from "./components.js";
import { suggesting } from "./suggest.js";
import { workEditor } from "./work-editor.js";

const FIRST_ATTRIBUTES = 3;

/** Reads "40", "1,000" or "10, 50, 100". */
function quantitiesIn({ value }) {
  const words = value.split(/[\s;/]+/).map((word) => word.replace(/,$/, "")).filter(Boolean);
  return words.flatMap((word) => (/^\d{1,3}(,\d{3})+(\.\d+)?$/.test(word) ? word.replaceAll(",", "") : word.split(","))).map(Number);
}

/** One line: the part, quantity and price, and folded away its work, its material date and an input for each attribute in use. */
function lineEditor(shop, line, suffix, { several, partChanged }) {
  const editor = { listed: undefined };
  const part = suggesting(`item-part${suffix}`, "parts", line.part, (record) => {
    editor.listed = record;
    startFrom.hidden = !record?.operations.length;
    if (several) fillInUsual(record?.usualAttributes ?? {});
    partChanged?.();
  });
  const quantity = input(`quantity${suffix}`, "text", line.quantity, { inputMode: "decimal", placeholder: several ? "one or more" : "" });
  const price = input(`price${suffix}`, "number", line.price, { placeholder: "optional" });
  const materialDate = input(`material-date${suffix}`, "date", line.materialDate);
  const own = new Map(Object.entries(line.attributes ?? {}));
  const others = shop.attributes.filter((name) => ![...own.keys()].some((held) => held.toLowerCase() === name.toLowerCase()));
  const attributes = [...own.keys(), ...others].map((name, at) => [name, input(`attribute-${at}${suffix}`, "text", own.get(name), { maxLength: 200 })]);
  /** A repeat order starts with the attributes that the part has always had. What a person typed stays. */
  const fillInUsual = (usual) => attributes.filter(([, control]) => control.value === (control.dataset.usual ?? ""))
    .forEach(([name, control]) => (control.value = control.dataset.usual = usual[name] ?? ""));
  const telling = [part.control, quantity, price, ...attributes.map(([, control]) => control)];
  const route = line.operations?.filter((step) => step.workCentre || step.sizeHours);
  const work = workEditor(shop, `work${suffix}`, route?.length ? route : [line.sizeHours ? { workCentre: "", sizeHours: line.sizeHours } : {}], () => telling.some((control) => control.value.trim()));
  const startFrom = button("Start from the part's route", () => {
    const [pieces = 1] = quantitiesIn(quantity);
    work.set(editor.listed.operations.map((step) => ({ ...step, sizeHours: Number((step.setupHours + step.hoursPerPiece * pieces).toFixed(2)) })));
    editor.node.dispatchEvent(new Event("input", { bubbles: true }));
  }, { id: `part-route${suffix}`, className: "quiet", hidden: true });
  const named = attributes.slice(0, FIRST_ATTRIBUTES).map(([name]) => `, ${name}`).join("") + (attributes.length > FIRST_ATTRIBUTES ? ", …" : "");
  const workFold = element("details", { id: `more-work${suffix}`, className: "fold", open: !shop.hasParts || (Boolean(route?.length || line.sizeHours) && !line.workFromList) },
    element("summary", {}, shop.workCentres.length ? "Route and hours" : "Hours"), work.node, startFrom);
  workFold.addEventListener("invalid", () => (workFold.open = true), true);
  const firstWork = JSON.stringify(work.read());
  return Object.assign(editor, {
    node: element("div", { className: "line" },
      element("div", { className: "fields ordered" }, field("Part", part.nodes), field("Quantity", quantity), field("Price", price)), workFold,
      element("details", { id: `more-item${suffix}`, className: "fold" }, element("summary", {}, `Material date${named}`),
        fields(field("Material arrives", materialDate, "No work starts before it"), attributes.map(([name, control]) => field(name, control))))),
    quantities: () => quantitiesIn(quantity),
    check(alone) {
      const typed = quantitiesIn(quantity);
      const tooMany = typed.length > 1 && !(several && alone);
      quantity.setCustomValidity(!typed.every((each) => each > 0) ? "Enter a number above 0." : tooMany ? "Enter one quantity here." : "");
      work.check();
    },
    /** A null clears a field of an order. Hours that came from the list of parts follow a new part or quantity. */
    read() {
      const ordered = { part: part.control.value.trim() || null, quantity: quantitiesIn(quantity)[0] ?? null };
      const follows = line.workFromList && JSON.stringify(work.read()) === firstWork && (ordered.part !== line.part || ordered.quantity !== line.quantity);
      return {
        ...ordered,
        price: numberIn(price),
        materialDate: materialDate.value || null,
        materialDays: materialDate.value || ordered.part !== line.part ? null : (line.materialDays ?? null),
        attributes: Object.fromEntries(attributes.map(([name, control]) => [name, control.value.trim() || null])),
        operations: follows ? undefined : work.read(),
      };
    },
  });
}

/** The lines of an order. With `several`, a single line may have more than one quantity. */
export function linesEditor(shop, order, options = {}) {
  const list = element("div", {});
  let editors = [];
  let made = 0;
  const changed = () => list.dispatchEvent(new Event("input", { bubbles: true }));
  function add(line) {
    const editor = lineEditor(shop, { workFromList: order.workFromList, ...line }, made++ ? `-${made}` : "", options);
    const remove = () => {
      editors = editors.filter((other) => other !== editor);
      editor.node.remove();
      options.partChanged?.();
      changed();
    };
    editor.node.append(button("Remove this line", remove, { className: "quiet remove" }));
    editors.push(editor);
    return list.appendChild(editor.node);
  }
  function set(lines) {
    [editors, made] = [[], 0];
    fill(list);
    lines.forEach(add);
  }
  set(order.lines?.length ? order.lines : [order]);
  return {
    nodes: [list, button("+ Add a line", () => [add({}).querySelector("input").focus(), changed()], { id: "line-add", className: "quiet" })],
    clear: () => set([{}]),
    check: () => editors.forEach((editor) => editor.check(editors.length === 1)),
    read: () => editors.map((editor) => editor.read()),
    quantities: () => (editors.length === 1 ? editors[0].quantities() : []),
    listedParts: () => editors.map(({ listed }) => listed).filter(Boolean),
  };
}

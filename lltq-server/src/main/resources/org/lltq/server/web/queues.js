import { call } from "./api.js";
import { button, element, fill, select } from "./dom.js";
import { card, field, fields, head, orderLink, small, table, text } from "./components.js";
import { partOf } from "./item.js";
import { day, hours, number, shortDay } from "./words.js";

/** Each centre's operations, in the order in which to run them. */
export async function queuesView(root, shop) {
  const lists = element("div", {});
  const only = select("queue-centre", [["", "All centres"], ...shop.workCentres.map(({ name }) => [name, name])], "", { onchange: refresh });

  async function refresh() {
    const { on, workCentres } = await call("GET", "queues");
    fill(lists, workCentres.filter(({ name }) => !only.value || name === only.value).map((centre, at) => {
      const made = card(`${centre.name ?? "The shop"}, ${day(on)}`, centre.total ? queueTable(centre, `queue-${at}`) : text("Nothing is waiting.", "faint"),
        centre.total > centre.queue.length && text(`And ${number(centre.total - centre.queue.length)} more.`, "faint"));
      made.classList.add(centre.total ? "queue" : "screen");
      return made;
    }));
  }

  fill(root, head("What to run next", button("Print", () => print(), { id: "print" })), shop.workCentres.length > 1 && element("div", { className: "screen" }, fields(field("Show", only))), lists);
  await refresh();
  return refresh;
}

function queueTable({ queue, outside }, id) {
  return table(id, [
    ["Order", (step) => [`${queue.indexOf(step) + 1}. `, orderLink(step, `${id}-${queue.indexOf(step)}`)], "text"],
    queue.some(partOf) && ["Part", partOf, "text"],
    !outside && ["Hours", (step) => hours(step.hours), "figure"],
    [outside ? "Goes out" : "Start", (step) => [shortDay(step.startOn), small(step.awaitsMaterial ? "waits for material" : step.comesFrom && `now at ${step.comesFrom}`)], "tight"],
    [outside ? "Comes back" : "End", (step) => shortDay(step.endOn), "tight"],
    ["Promised", (step) => day(step.promiseDate), "tight"],
  ].filter(Boolean), queue);
}

import { call } from "../api.js";
import { day, shortDay } from "../logic/dates.js";
import { partOf } from "../logic/item.js";
import { named } from "../logic/values.js";
import { hours, number } from "../logic/words.js";
import { button, select } from "../ui/controls.js";
import { html, loader } from "../ui/draw.js";
import { box, field, fields, head, heading, small, table, text } from "../ui/layout.js";
import { orderLink } from "../ui/orders.js";

/** @typedef {Reply<"GET", "queues">["workCentres"][number]} Centre */

/**
 * Each centre's operations, in the order in which to run them.
 * @type {OpenView}
 */
export async function queuesView(shop) {
  const load = () => call("GET", "queues");
  const state = { queues: await load(), only: "" };

  function draw() {
    const { on, workCentres } = state.queues;
    const filter = select(state, "only", [["", "All centres"], ...named(shop.workCentres)], { id: "queue-centre" });
    return [
      head(
        "What to run next",
        button("Print", () => print(), { id: "print" }),
      ),
      shop.workCentres.length > 1 && box("screen", fields(field("Show", filter))),
      workCentres
        .filter(({ name }) => !state.only || name === state.only)
        .map((centre, at) => centreCard(centre, on, `queue-${at}`)),
    ];
  }

  return { draw, refresh: loader(load, (queues) => (state.queues = queues)) };
}

/** @type {(centre: Centre, on: string, id: string) => Content} */
function centreCard(centre, on, id) {
  const { name, total, queue } = centre;
  return html`<section class="card ${total ? "queue" : "screen"}">
    ${heading(`${name ?? "The shop"}, ${day(on)}`)}
    ${total ? queueTable(centre, id) : text("Nothing is waiting.", "faint")}
    ${total > queue.length && text(`And ${number(total - queue.length)} more.`, "faint")}
  </section>`;
}

/** @param {Centre["queue"][number]} step */
const start = ({ startOn, awaitsMaterial, comesFrom }) => [
  shortDay(startOn),
  small(awaitsMaterial ? "waits for material" : comesFrom && `now at ${comesFrom}`),
];

/** @type {(centre: Centre, id: string) => Content} */
const queueTable = ({ queue, outside }, id) =>
  table(
    id,
    queue,
    ["Order", (step, at) => [`${at + 1}. `, orderLink(step, `${id}-${at}`)], "text"],
    queue.some(partOf) && ["Part", partOf, "text"],
    !outside && ["Hours", (step) => hours(step.hours), "figure"],
    [outside ? "Goes out" : "Start", start, "tight"],
    [outside ? "Comes back" : "End", (step) => shortDay(step.endOn), "tight"],
    ["Promised", (step) => day(step.promiseDate), "tight"],
  );

import { call } from "../api.js";
import { day, shortDay } from "../logic/dates.js";
import { partOf } from "../logic/item.js";
import { named } from "../logic/values.js";
import { hours, joined, nameOf, number } from "../logic/words.js";
import { button, select } from "../ui/controls.js";
import { html, loader } from "../ui/draw.js";
import { badge, box, field, fields, head, heading, small, table, text } from "../ui/layout.js";
import { orderLink } from "../ui/orders.js";
import { statusLine } from "../ui/status.js";

/**
 * @typedef {Reply<"GET", "queues">} Sheet
 * @typedef {Sheet["workCentres"][number]} Centre
 * @typedef {(step: Schema["SheetOperation"], changes: import("../logic/order.js").Changes, done: string) => unknown}
 *   Report
 */

/**
 * The run sheet: each centre's operations in the order in which to run them, and what lltq only believes to be done.
 * @type {OpenView}
 */
export async function queuesView(shop) {
  const status = statusLine("queues-status");
  const load = () => call("GET", "queues");
  const state = { sheet: await load(), only: "" };
  const refresh = loader(load, (sheet) => (state.sheet = sheet));

  /** @type {Report} */
  const report = (step, changes, done) =>
    status.attempt("Saving…", async () => {
      const { id, line, version } = step;
      const changed = await call("PATCH", "quotes/{id}", {
        id,
        body: { ...changes, line, seenVersion: version },
      }).finally(refresh);
      const takeBack = () =>
        call("POST", "quotes/{id}/undo", { id, body: { seenVersion: changed.version } }).finally(refresh);
      const undo = button("Undo", () => status.attempt("Saving…", takeBack), { id: "undo", className: "quiet" });
      status.say([`${nameOf(step)}: operation ${step.operation} ${done}. `, undo], "done");
    });

  function draw() {
    const { sheet, only } = state;
    const filter = select(state, "only", [["", "All centres"], ...named(shop.workCentres)], { id: "queue-centre" });
    const believed = sheet.believedDone.filter(
      ({ workCentre }) => !only || !workCentre || workCentre.toLowerCase() === only.toLowerCase(),
    );
    return [
      head(
        "What to run next",
        button("Print", () => print(), { id: "print" }),
      ),
      status.draw(),
      shop.workCentres.length > 1 && box("screen", fields(field("Show", filter))),
      sheet.workCentres
        .filter(({ name }) => !only || name === only)
        .map((centre, at) => centreCard(centre, sheet.on, `queue-${at}`, report)),
      believed.length > 0 && believedCard(believed, sheet.believedDoneTotal - sheet.believedDone.length, report),
    ];
  }

  return { draw, refresh };
}

/** @type {(centre: Centre, on: string, id: string, report: Report) => Content} */
function centreCard(centre, on, id, report) {
  const { name, total, queue } = centre;
  return html`<section class="card ${total ? "queue" : "screen"}">
    ${heading(`${name ?? "The shop"}, ${day(on)}`)}
    ${total ? queueTable(centre, id, report) : text("Nothing is waiting.", "faint")}
    ${total > queue.length && text(`And ${number(total - queue.length)} more.`, "faint")}
  </section>`;
}

/** @param {Schema["SheetOperation"]} step */
const work = (step) => [
  partOf(step),
  small(joined(step.description, step.piecesLeft !== step.quantity && `${number(step.piecesLeft, 2)} left`)),
];

/** @type {(step: Centre["queue"][number], outside: boolean) => Content} */
function start({ startOn, startedOn, awaitsMaterial, comesFrom, overdue, rush }, outside) {
  if (startedOn) return [outside ? "Is out" : "Under way", small(`since ${shortDay(startedOn)}`)];
  const waits = awaitsMaterial ? "waits for material" : comesFrom && `now at ${comesFrom}`;
  return [(overdue || rush) && !waits ? "At once" : shortDay(startOn), small(waits)];
}

/** @type {(centre: Centre, id: string, report: Report) => Content} */
const queueTable = ({ queue, outside }, id, report) =>
  table(
    id,
    queue,
    ["Order", (step, at) => [`${at + 1}. `, orderLink(step, `${id}-${at}`)], "text"],
    queue.some((step) => partOf(step) || step.description) && ["Work", work, "text"],
    !outside && ["Hours", (step) => hours(step.hours), "figure"],
    [outside ? "Goes out" : "Start", (step) => start(step, outside), "tight"],
    [outside ? "Comes back" : "End", (step) => shortDay(step.endOn), "tight"],
    ["Promised", (step) => [day(step.promiseDate), step.overdue && small(badge("Overdue", "bad"))], "tight"],
    [
      "",
      (step, at) =>
        step.canTick &&
        button(
          outside ? "It is back" : "Done",
          () => report(step, { operationsDone: step.operation }, "is ticked off"),
          {
            id: `${id}-done-${at}`,
            label: `Done: ${nameOf(step)}`,
          },
        ),
      "figure screen",
    ],
  );

/** @type {(steps: Sheet["believedDone"], more: number, report: Report) => Content} */
function believedCard(steps, more, report) {
  /** @type {(step: Schema["SheetOperation"], at: number) => Content} */
  const answers = (step, at) => [
    button("It is done", () => report(step, { operationsDone: step.operation, asBelieved: true }, "is ticked off"), {
      id: `confirm-${at}`,
    }),
    button("Put it back", () => report(step, { putBack: step.operation }, "is back on the sheet"), {
      id: `put-back-${at}`,
    }),
  ];
  return html`<section class="card queue">
    ${heading("Believed done")}
    ${text("By their hours these should be done, but nobody has ticked them off.", "faint")}
    ${table(
      "believed",
      steps,
      ["Order", (step, at) => orderLink(step, `believed-${at}`), "text"],
      steps.some(({ workCentre }) => workCentre) && ["Where", (step) => step.workCentre, "text"],
      steps.some((step) => partOf(step) || step.description) && ["Work", work, "text"],
      ["Promised", (step) => day(step.promiseDate), "tight"],
      ["", answers, "figure screen"],
    )}
    ${more > 0 && text(`And ${number(more)} more.`, "faint")}
  </section>`;
}

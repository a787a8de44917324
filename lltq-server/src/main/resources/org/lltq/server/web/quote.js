import { announceChange, call } from "./api.js";
import { attempt, byId, day, element, money, number, onSubmit, percent, say } from "./dom.js";

/** The inquiry on show, the desk's recommendation for it, and the chance shown with the date picked. */
let asked = null;

export function showQuote() {
  // The book may have changed since the answer was given.
  if (asked) ask(asked.inquiry);
}

function ask(inquiry) {
  byId("answer").hidden = true;
  asked = null;
  return attempt("quote-status", "Working out a date…", async () => {
    const best = await call("POST", "inquiries", { ...inquiry, curve: true });
    asked = { inquiry, best };
    const label = (point) => `${day(point.promiseDate)}${point.promiseDate === best.promiseDate ? " (recommended)" : point.allowed ? "" : " (not allowed)"}`;
    byId("date").replaceChildren(
      ...(best.promiseDate ? [] : [element("option", { value: "" }, "Decline (recommended)")]),
      ...best.curve.map((point) => element("option", { value: point.promiseDate }, label(point))),
    );
    byId("answer").hidden = false;
    show(best);
  });
}

function pick(promiseDate) {
  byId("date").value = promiseDate;
  return attempt("quote-status", "", async () => {
    const answer = await call("POST", "inquiries", { ...asked.inquiry, promiseDate: promiseDate || null });
    if (asked && byId("date").value === promiseDate) show(answer);
  });
}

function show(answer) {
  asked.seenOnTimeProbability = answer.promiseDate ? answer.onTimeProbability : null;
  byId("date").value = answer.promiseDate ?? "";
  byId("promise").textContent = answer.promiseDate ? `${answer.turnAway ? "Turn away, or promise" : "Promise"} ${day(answer.promiseDate)}` : "Decline this order";
  byId("win").textContent = percent(answer.winProbability);
  byId("on-time").textContent = percent(answer.onTimeProbability);
  byId("reason").textContent = answer.reason;
  Object.assign(byId("notes"), { textContent: answer.notes.join(" "), hidden: !answer.notes.length });
  drawCurve(asked.best.curve, answer.promiseDate);
}

function drawCurve(curve, picked) {
  const chart = drawChart(byId("curve"), {
    kind: "choices",
    y: "expected profit",
    categories: curve.map((point) => day(point.promiseDate, { day: "numeric", month: "short" })),
    values: curve.map((point) => point.gain),
    hints: curve.map((point) => `${day(point.promiseDate)}\nprofit ${money(point.gain)}, win ${percent(point.winProbability)}, on time ${percent(point.onTimeProbability)}`),
    faint: curve.map((point) => !point.allowed),
    picked: curve.findIndex((point) => point.promiseDate === picked),
  });
  chart.getZr().off("click");
  chart.getZr().on("click", ({ offsetX, offsetY }) => {
    if (chart.containPixel("grid", [offsetX, offsetY])) pick(curve[chart.convertFromPixel("grid", [offsetX, offsetY])[0]].promiseDate);
  });
}

onSubmit("inquiry", () => ask({ size: `${byId("hours").valueAsNumber}h`, customer: byId("customer").value, price: byId("price").value || null }));

// An answer must not outlive the hours, customer and price that it was for.
byId("inquiry").addEventListener("input", () => {
  asked = null;
  byId("answer").hidden = true;
});

byId("date").addEventListener("change", () => pick(byId("date").value));

onSubmit("record", () =>
  attempt("quote-status", "Recording…", async () => {
    const details = { promiseDate: byId("date").value || null, reference: byId("reference").value, seenOnTimeProbability: asked.seenOnTimeProbability };
    const quote = await call("POST", "quotes", { ...asked.inquiry, ...details }).catch(async (refusal) => {
      if (refusal.status === 409) await ask(asked.inquiry);
      throw refusal;
    });
    const outcome = quote.promiseDate ? `for ${day(quote.promiseDate)}. Mark it won or lost in the book.` : "as declined.";
    say("quote-status", `Recorded ${quote.reference ?? `quote ${quote.id}`}, ${number(quote.sizeHours, 2)} h, ${outcome}`);
    asked = null;
    byId("answer").hidden = true;
    byId("record").reset();
    byId("price").value = "";
    byId("hours").select();
    announceChange();
  }),
);

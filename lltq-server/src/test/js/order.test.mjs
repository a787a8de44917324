import assert from "node:assert/strict";
import { test } from "node:test";
import { lineDraft } from "../../main/resources/org/lltq/server/web/logic/lines.js";
import { changesOf, conflicts, orderDraft } from "../../main/resources/org/lltq/server/web/logic/order.js";
import { operation, shop } from "./shop.mjs";

/** @param {Partial<Schema["Entry"]>} facts */
const order = (facts = {}) =>
  /** @type {Schema["Entry"]} */ ({
    part: "Pin",
    quantity: 10,
    price: 500,
    promiseDate: "2027-03-10",
    operations: [operation("Mill", 4)],
    sizeHours: 4,
    lines: [],
    ...facts,
  });

test("only what was edited is sent, and an emptied date or price is no edit", () => {
  const draft = orderDraft(shop, order());
  assert.deepEqual(changesOf(shop, draft), { changes: {}, movesWork: false });
  draft.note = "Call first";
  draft.promiseDate = "";
  draft.lines.forEach((line) => (line.price = ""));
  assert.deepEqual(changesOf(shop, draft), { changes: { note: "Call first" }, movesWork: false });
});

test("a new quantity moves work, and a new price does not", () => {
  const draft = orderDraft(shop, order());
  draft.lines.forEach((line) => (line.price = "600"));
  assert.deepEqual(changesOf(shop, draft), { changes: { price: 600 }, movesWork: false });
  draft.lines.forEach((line) => (line.quantity = "12"));
  assert.deepEqual(changesOf(shop, draft), { changes: { quantity: 12, price: 600 }, movesWork: true });
});

test("with a second line, all lines are sent", () => {
  const draft = orderDraft(shop, order());
  draft.lines.push(lineDraft(shop, { part: "Nut" }, "-2"));
  assert.deepEqual(
    changesOf(shop, draft).changes.lines?.map(({ part }) => part),
    ["Pin", "Nut"],
  );
});

test("only a colleague's change of an edited field is a conflict", () => {
  const fresh = order({ price: 550, sizeHours: 6 });
  assert.equal(conflicts({ note: "Call first" }, order(), fresh), false);
  assert.equal(conflicts({ price: 600 }, order(), fresh), true);
  assert.equal(conflicts({ operations: [] }, order(), fresh), true);
});

test("adding a line conflicts with a colleague's quantity, and the other way round", () => {
  const lines = /** @type {Schema["Entry"]["lines"]} */ ([{ part: "Pin" }, { part: "Nut" }]);
  assert.equal(conflicts({ lines: [] }, order(), order({ quantity: 77 })), true);
  assert.equal(conflicts({ quantity: 77 }, order(), order({ lines })), true);
});

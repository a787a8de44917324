import assert from "node:assert/strict";
import { test } from "node:test";
import {
  fillInUsual,
  lineDraft,
  needsHours,
  quantitiesIn,
  quantityProblem,
  readLine,
  takeListedRoute,
} from "../../main/resources/org/lltq/server/web/logic/lines.js";
import { operation, shop } from "./shop.mjs";

/** @param {Partial<Schema["PartRecord"]>} part */
const listed = (part) => /** @type {Schema["PartRecord"]} */ (part);

test("a comma parts thousands, or else quantities", () => {
  assert.deepEqual(quantitiesIn("10, 100, 1,000"), [10, 100, 1000]);
  assert.deepEqual(quantitiesIn("10,50;2.5/7"), [10, 50, 2.5, 7]);
  assert.deepEqual(quantitiesIn(" "), []);
});

test("a quantity is above 0, and there are several only where that is allowed", () => {
  assert.equal(quantityProblem("ten", true), "Enter a number above 0.");
  assert.equal(quantityProblem("0", true), "Enter a number above 0.");
  assert.equal(quantityProblem("10 20", false), "Enter one quantity here.");
  assert.equal(quantityProblem("10 20", true), "");
});

test("hours are needed until the desk has something to estimate them from", () => {
  const line = lineDraft(shop, {}, "");
  const needed = () => line.work.map((row) => needsHours(shop, line, row));
  assert.deepEqual(needed(), [true]);
  line.part.text = "Pin";
  assert.deepEqual(needed(), [false]);
  assert.deepEqual(readLine(shop, line).operations, []);
});

test("work inside is sent in hours and work outside in days, at centres in the shop's spelling", () => {
  const line = lineDraft(shop, { operations: [operation("mill", 4), operation("PLATING", 0, 9)] }, "");
  assert.deepEqual(readLine(shop, line).operations, [
    { workCentre: "Mill", description: "", size: "4h" },
    { workCentre: "Plating", description: "", size: "9d" },
  ]);
});

test("hours from the list of parts are left to the desk when the quantity changes, unless they were edited", () => {
  const line = lineDraft(
    shop,
    { part: "Pin", quantity: 10, workFromList: true, operations: [operation("Mill", 4)] },
    "",
  );
  line.quantity = "20";
  assert.equal(readLine(shop, line).operations, undefined);
  line.work.forEach((row) => (row.size = "5"));
  assert.equal(readLine(shop, line).operations?.[0]?.size, "5h");
});

test("a part's listed route is scaled to the quantity", () => {
  const line = lineDraft(shop, { quantity: 40 }, "");
  line.part.match = listed({
    operations: [{ workCentre: "Mill", setupHours: 2, hoursPerPiece: 0.5, outsideDays: null, description: "" }],
  });
  takeListedRoute(shop, line);
  assert.equal(readLine(shop, line).operations?.[0]?.size, "22h");
});

test("a part's usual attributes come and go with it, and what was typed stays", () => {
  const line = lineDraft(shop, { attributes: { finish: "paint" } }, "");
  line.part.match = listed({ usualAttributes: { finish: "zinc", Material: "bar" } });
  fillInUsual(line);
  assert.deepEqual(readLine(shop, line).attributes, { finish: "paint", Material: "bar" });
  line.part.match = undefined;
  fillInUsual(line);
  assert.deepEqual(readLine(shop, line).attributes, { finish: "paint", Material: null });
});

test("a comma that may part thousands or quantities is asked about", () => {
  assert.match(quantityProblem("100,200", true), /Type 100200 or 100, 200/);
  assert.match(quantityProblem("50, 100,200,500", true), /100,200,500 one quantity/);
  for (const clear of ["1,000", "10, 100", "10,50,100", "1,000, 2,000"]) assert.equal(quantityProblem(clear, true), "");
});

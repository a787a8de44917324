import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assign,
  columnChoices,
  readingQuery,
  takeAnswer,
} from "../../main/resources/org/lltq/server/web/logic/columns.js";
import {
  connectionDraft,
  erpBrief,
  readConnection,
} from "../../main/resources/org/lltq/server/web/logic/connection.js";
import { exceptionDraft, exceptionWords, readException } from "../../main/resources/org/lltq/server/web/logic/hours.js";
import { readSettings, settingsDraft } from "../../main/resources/org/lltq/server/web/logic/settings.js";
import { shop } from "./shop.mjs";

test("settings that are not edited are sent as they came", () => {
  /** @type {import("../../main/resources/org/lltq/server/web/logic/settings.js").Settings} */
  const given = {
    name: "Brackets",
    hoursPerDay: 16,
    dispatch: "dueDate",
    workCentres: [
      { name: "Mill", was: "Mill", machines: 2, hoursPerDay: 7.5 },
      { name: "Plating", was: "Plating", outsideDays: 3 },
    ],
    country: "DE-BY",
    timeZone: "Europe/Berlin",
    workdays: ["mon", "fri"],
    hoursByWeekday: { fri: 5 },
    closed: ["2027-08-02..2027-08-13", "2027-12-24"],
    onTimeTarget: 0.95,
    serviceLevel: 0.57,
    penaltyPerDay: 40,
    margin: null,
    expressSurcharge: 0.5,
    validDays: 14,
    cutOff: "15:00",
  };
  assert.deepEqual(readSettings(settingsDraft(given, false)), given);
});

test("a renamed centre is sent with its old name", () => {
  const draft = settingsDraft({ workCentres: [{ name: "Mill" }] }, false);
  draft.centres.forEach((centre) => (centre.name = "Milling"));
  assert.deepEqual(readSettings(draft).workCentres, [{ name: "Milling", was: "Mill", machines: 1, hoursPerDay: 8 }]);
});

test("an exception's amount is hours, machines that still run, or days late, by where it is", () => {
  const draft = { ...exceptionDraft(), from: "2027-09-01", what: "machines", amount: "1" };
  const words = ["", "Mill", "Plating"].map((centre) => exceptionWords(readException(shop, { ...draft, centre })));
  assert.deepEqual(words, [
    "Wed 1 Sep 2027: whole shop, 1 h",
    "Wed 1 Sep 2027: Mill, only 2 machines running",
    "Wed 1 Sep 2027: Plating, 1 working day late",
  ]);
});

test("a column has one role at most", () => {
  const choices = columnChoices();
  assign(choices, "size", "a=b");
  takeAnswer(choices, { option: "map", value: "price=a=b" });
  assert.deepEqual(readingQuery(choices).map, ["size=", "price=a=b"]);
});

test("a later answer about a word replaces the earlier one", () => {
  const choices = columnChoices();
  takeAnswer(choices, { option: "won", value: "futsch" });
  takeAnswer(choices, { option: "lost", value: "futsch" });
  takeAnswer(choices, { option: "decimal", value: "comma" });
  const { won, lost, decimal } = readingQuery(choices);
  assert.deepEqual({ won, lost, decimal }, { won: [], lost: ["futsch"], decimal: "comma" });
});

test("a connection keeps its products, and the keys that the form does not show", () => {
  const steps = [
    { workCentre: "Mill", setup: 1, hoursPerPiece: 0.5 },
    { workCentre: "", setup: 0, hoursPerPiece: 2 },
  ];
  const connection = {
    kind: "odoo",
    folder: "in",
    products: { default: { operations: [{ hoursPerPiece: 2 }] }, P1: { operations: steps } },
  };
  const draft = connectionDraft({
    kinds: [],
    folders: [],
    questions: [],
    editable: true,
    connection,
    status: null,
    lastPass: null,
    warnings: [],
  });
  assert.equal(draft.hours, "2");
  const { folder, products } = readConnection(draft);
  assert.deepEqual({ folder, products }, { folder: "in", products: connection.products });
});

test("the ERP's line names the most pressing trouble", () => {
  const status = {
    kind: "odoo",
    needsSecret: false,
    triedAt: null,
    succeededAt: null,
    error: null,
    problemCount: 0,
    questionCount: 0,
  };
  assert.deepEqual(erpBrief(status), { words: "Odoo: first pass running", inTrouble: false });
  assert.deepEqual(erpBrief({ ...status, problemCount: 2 }), { words: "Odoo: check 2 orders", inTrouble: true });
  assert.equal(erpBrief({ ...status, problemCount: 1, questionCount: 1 }).words, "Odoo: answer 1 question");
  assert.equal(erpBrief({ ...status, problemCount: 2, error: "down" }).words, "Odoo: the last pass failed");
});

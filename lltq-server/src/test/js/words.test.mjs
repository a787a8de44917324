import assert from "node:assert/strict";
import { test } from "node:test";
import { day, moment, monthOf, plusDays, shortDay } from "../../main/resources/org/lltq/server/web/logic/dates.js";
import { partOf } from "../../main/resources/org/lltq/server/web/logic/item.js";
import { queryString } from "../../main/resources/org/lltq/server/web/logic/values.js";
import {
  bandName,
  money,
  percent,
  promiseOf,
  sentence,
  verdictOf,
} from "../../main/resources/org/lltq/server/web/logic/words.js";

test("a date has one spelling, with three letters for September", () => {
  assert.equal(day("2027-03-31"), "Wed 31 Mar 2027");
  assert.equal(day("2027-09-05"), "Sun 5 Sep 2027");
  assert.equal(shortDay("2027-09-05"), "5 Sep");
  assert.equal(monthOf("2027-09"), "Sep 2027");
  assert.equal(day(null), "–");
});

test("a day is the same in every time zone, and an instant is shown in the browser's", () => {
  process.env.TZ = "America/Los_Angeles";
  assert.equal(day("2027-09-01"), "Wed 1 Sep 2027");
  assert.equal(plusDays("2027-03-01", 31), "2027-04-01");
  assert.equal(moment("2027-09-01T03:05:00Z"), "Tue 31 Aug 2027, 20:05");
});

test("only a certainty is 100%", () => {
  assert.deepEqual([0.9996, 1, 0.704, null].map(percent), ["99%", "100%", "70%", "–"]);
});

test("money has cents only below 100", () => {
  assert.deepEqual([99.5, 1234.56, -250.4, null].map(money), ["99.50", "1,235", "-250", "–"]);
});

test("a sentence gets a capital, and a full stop unless it has an ending", () => {
  assert.deepEqual(["no rows", "is it lost?"].map(sentence), ["No rows.", "Is it lost?"]);
});

test("a promise says which day it is for only where the customer has two", () => {
  const promiseDate = "2027-03-01";
  assert.equal(promiseOf({ promiseDate, arrivalDate: null, promised: "shipping" }), "Mon 1 Mar 2027");
  assert.equal(
    promiseOf({ promiseDate, arrivalDate: "2027-03-04", promised: "shipping" }),
    "shipping on Mon 1 Mar 2027",
  );
  assert.equal(promiseOf({ promiseDate, arrivalDate: "2027-03-04", promised: "arrival" }), "arrival on Thu 4 Mar 2027");
});

test("a verdict counts the orders that only move apart from the promises", () => {
  assert.equal(
    verdictOf({ saved: 1, broken: 0, moved: 3 }),
    "This saves 1 promise and breaks none. 2 orders only move.",
  );
  assert.equal(
    verdictOf({ saved: 0, broken: 0, moved: 1 }),
    "This neither saves nor breaks a promise. 1 order only moves.",
  );
});

test("an order of several lines names each that has a part or a quantity", () => {
  const lines = [
    { part: "Pin", quantity: 1000 },
    { part: null, quantity: null },
    { part: null, quantity: 3 },
  ];
  assert.equal(partOf({ part: null, quantity: null, lines }), "1,000 × Pin, 3 off");
});

test("a query repeats lists, keeps 0 and false, and leaves out what is empty", () => {
  assert.equal(
    queryString({ q: "", centre: null, hours: 0, preview: false, refuse: [1, 2] }),
    "?hours=0&preview=false&refuse=1&refuse=2",
  );
  assert.equal(queryString({ q: "" }), "");
});

test("a band of chances names both its ends", () => {
  assert.deepEqual([0, 0.8, 0.95].map(bandName), ["Under 50%", "80 to 90%", "95 to 100%"]);
});

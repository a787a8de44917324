import assert from "node:assert/strict";
import { test } from "node:test";
import {
  continuedDraft,
  editsOver,
  readSettings,
  settingsDraft,
} from "../../main/resources/org/lltq/server/web/logic/settings.js";

test("the set-up keeps what was typed, and offers a history's centres to an empty list", () => {
  const typed = { ...continuedDraft(undefined, [], true), edits: 1, name: "Brackets" };
  const again = continuedDraft(typed, [{ name: "saw" }], false);
  assert.deepEqual([again.name, again.centres[0]?.name, again.sketch], ["Brackets", "saw", null]);
  assert.equal(continuedDraft(again, [{ name: "mill" }], false).centres[0]?.name, "saw");
});

test("saving after a colleague keeps what only they changed", () => {
  const started = { name: "Brackets", validDays: 30, serviceLevel: 0.8 };
  const draft = { ...settingsDraft(started, false), serviceLevel: "" };
  const { name, validDays, serviceLevel } = editsOver(draft, started, { ...started, validDays: 9 });
  assert.deepEqual([name, validDays, serviceLevel], ["Brackets", 9, null]);
});

test("a centre's own week keeps a day off", () => {
  const workCentres = [{ name: "kiln", hoursByWeekday: { fri: 0 } }];
  assert.deepEqual(readSettings(settingsDraft({ workCentres }, false)).workCentres?.[0]?.hoursByWeekday, { fri: 0 });
});

import { call } from "../api.js";
import { productRow, readConnection } from "../logic/connection.js";
import { capitalised } from "../logic/words.js";
import { checkbox, input, numberInput, rowList, select } from "../ui/controls.js";
import { card, check, field, fields, group, small } from "../ui/layout.js";

/** @import { ConnectionDraft } from "../logic/connection.js" */

/** @param {ConnectionDraft} draft */
export async function saveConnection(draft) {
  const answer = await call("PUT", "erp", { body: { connection: readConnection(draft), secret: draft.secret } });
  draft.secret = "";
  draft.needsSecret = false;
  return answer;
}

/** @param {ConnectionDraft} draft */
export const connectionFields = (draft) =>
  draft.kind === "folder" ? folderCard(draft) : [systemCard(draft), hoursCard(draft)];

/** @param {ConnectionDraft} draft */
function kindField(draft) {
  /** @type {Choice[]} */
  const kinds = draft.kinds.map((kind) => [kind, capitalised(kind)]);
  return field("System", select(draft, "kind", kinds, { id: "erp-kind" }));
}

/** @param {ConnectionDraft} draft */
const writesBox = (draft) =>
  checkbox(draft.writePromises, (checked) => (draft.writePromises = checked), { id: "erp-writes" });

/** @param {ConnectionDraft} draft */
function folderCard(draft) {
  /** @type {Choice[]} */
  const folders = draft.folders.map((path) => [path, path]);
  const hint = "where your ERP saves its reports, as CSV or Excel";
  return card(
    "Your ERP",
    fields(kindField(draft), field("Folder", select(draft, "folder", folders, { id: "erp-folder" }), hint, "double")),
    check("Keep a file of dates for the open quotations in that folder", writesBox(draft)),
  );
}

/** @param {ConnectionDraft} draft */
function systemCard(draft) {
  const url = input(draft, "url", {
    id: "erp-url",
    type: "url",
    required: true,
    placeholder: "https://erp.example.org",
  });
  const secret = input(draft, "secret", {
    id: "erp-secret",
    type: "password",
    autocomplete: "new-password",
    required: draft.needsSecret,
  });
  return card(
    "Your ERP",
    fields(
      kindField(draft),
      field("Address", url, "", "double"),
      field("Database", input(draft, "database", { id: "erp-database" })),
      field("User", input(draft, "user", { id: "erp-user", autocomplete: "off" })),
      field("Company", input(draft, "company", { id: "erp-company", placeholder: "the user's own" })),
      field("Password or API key", secret, "Never stored: the desk asks again when it restarts.", "double"),
    ),
    check("Write lltq's date to open quotations that have none", writesBox(draft)),
    small("Without this, the desk only reads."),
  );
}

/** @param {ConnectionDraft} draft */
function hoursCard(draft) {
  const list = {
    id: "erp-products",
    className: "centre",
    titles: ["Product code", "Work centre", "Set-up hours", "Hours a piece"],
    addLabel: "+ Add a product's operation",
    blank: productRow,
  };
  const products = rowList(draft.products, list, (row) => [
    input(row, "code", { label: "Product code", required: true }),
    input(row, "workCentre", { label: "Work centre", placeholder: "optional" }),
    numberInput(row, "setup", { label: "Set-up hours" }),
    numberInput(row, "hoursPerPiece", { label: "Hours a piece" }),
  ]);
  const hint = "optional; without it, lltq learns each product's work from its past orders";
  return card(
    "Hours of work",
    fields(field("Hours a piece, usually", numberInput(draft, "hours", { id: "erp-hours" }), hint, "double")),
    group("Products", small("A row for each operation, in order."), products),
  );
}

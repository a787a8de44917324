// The connection to an ERP: its form's draft, and its state in a few words.
import { timeOf } from "./dates.js";
import { asText } from "./values.js";
import { capitalised, count } from "./words.js";

/** @typedef {ReturnType<typeof connectionDraft>} ConnectionDraft */

/**
 * Returns the line under the shop's name, and whether it calls for attention.
 * @param {Schema["ErpStatus"]} status
 */
export function erpBrief({ kind, needsSecret, succeededAt, error, problemCount, questionCount }) {
  const trouble =
    (needsSecret && "enter the password") ||
    (error && "the last pass failed") ||
    (questionCount > 0 && `answer ${count(questionCount, "question")}`) ||
    (problemCount > 0 && `check ${count(problemCount, "order")}`);
  const progress = succeededAt ? `in step at ${timeOf(succeededAt)}` : "first pass running";
  return { words: `${capitalised(kind)}: ${trouble || progress}`, inTrouble: Boolean(trouble) };
}

/** @param {string} code @param {ProductStep} step */
export const productRow = (code = "", step = {}) => ({
  code,
  workCentre: asText(step.workCentre),
  setup: asText(step.setup),
  hoursPerPiece: asText(step.hoursPerPiece),
});

/**
 * @param {Erp} erp
 * @param {string[]} folders those to offer; the set-up has none, since it needs a history at once
 */
export function connectionDraft({ kinds, connection, status }, folders = []) {
  const given = connection ?? {};
  const { default: usual, ...listed } = given.products ?? {};
  // A default that is only hours a piece has an input of its own. Any other default is listed with the products.
  const onlyHours =
    !usual || (usual.operations.length === 1 && usual.operations.every((step) => !step.workCentre && !step.setup));
  return {
    edits: 0,
    given,
    kinds: [...kinds.map(({ name }) => name), ...(folders.length ? ["folder"] : [])],
    folders: [...new Set([...(given.folder ? [given.folder] : []), ...folders])],
    folder: asText(given.folder ?? folders[0]),
    kind: asText(given.kind ?? kinds[0]?.name),
    url: asText(given.url),
    database: asText(given.database),
    user: asText(given.user),
    company: asText(given.company),
    secret: "",
    needsSecret: !status || status.needsSecret || status.kind === "folder",
    hours: onlyHours ? asText(usual?.operations[0]?.hoursPerPiece) : "",
    writePromises: Boolean(given.writePromises),
    products: Object.entries(onlyHours ? listed : (given.products ?? {})).flatMap(([code, { operations }]) =>
      operations.map((step) => productRow(code, step)),
    ),
  };
}

/** @type {(draft: ConnectionDraft) => Connection} */
export function readConnection(draft) {
  const { kind, folder, url, database, user, company, writePromises, hours, products } = draft;
  // A folder and a system have different keys, so none is carried from one to the other.
  const given = (draft.given.kind === "folder") === (kind === "folder") ? draft.given : {};
  if (kind === "folder") return { ...given, kind, folder, writePromises };
  /** @type {Map<string, {operations: ProductStep[]}>} */
  const byCode = new Map(hours === "" ? [] : [["default", { operations: [{ hoursPerPiece: Number(hours) }] }]]);
  for (const { code, workCentre, setup, hoursPerPiece } of products) {
    const step = { workCentre, setup: Number(setup), hoursPerPiece: Number(hoursPerPiece) };
    byCode.set(code.trim(), { operations: [...(byCode.get(code.trim())?.operations ?? []), step] });
  }
  return {
    ...given,
    kind,
    url,
    database,
    user,
    company,
    version: undefined,
    writePromises,
    products: Object.fromEntries(byCode),
  };
}

import { TEXT_FIELDS } from "../logic/fields.js";
import { input, textArea } from "../ui/controls.js";
import { field } from "../ui/layout.js";

/** @param {import("../logic/fields.js").Texts} draft */
export const textInputs = (draft) =>
  TEXT_FIELDS.map(({ key, label, long }) =>
    long
      ? field(label, textArea(draft, key), "", "wide")
      : field(label, input(draft, key, { id: key, maxLength: 200 })),
  );

import { Refusal } from "../api.js";
import { confirmed } from "./dialog.js";
import { text } from "./layout.js";

/**
 * Makes a write against the version that the user saw. If the desk has a newer one, it says what has changed and asks
 * whether to write even so. Returns null if the user would rather not.
 * @template T
 * @param {string} seenVersion
 * @param {(version: string) => Promise<T>} write
 
 * @returns {Promise<T | null>}
 */
export async function guardedWrite(seenVersion, write) {
  try {
    return await write(seenVersion);
  } catch (error) {
    if (!(error instanceof Refusal && error.currentVersion)) throw error;
    const told = () => text(error.message, "warning");
    const goesOn = await confirmed("Somebody was there before you", told, "Save mine even so");
    return goesOn ? guardedWrite(error.currentVersion, write) : null;
  }
}

import { capitalised, count, sentence } from "../logic/words.js";
import { button } from "../ui/controls.js";
import { actions, box, messageList, small, text } from "../ui/layout.js";

/**
 * @typedef {Reply<"GET", "uploads/{id}">} Reading
 * @typedef {(choices: {option: string, value: string}[]) => void} Take
 */

/** These warnings repeat the questions, for programs that cannot ask them. */
const REPEATS = ["unconfirmed", "openQuestion"];

/**
 * Asks the first open question alone, since its answer may settle the others.
 * @type {(reading: Reading, take: Take) => Content}
 */
export function firstQuestion({ questions }, take) {
  const [question] = questions;
  if (!question) return null;
  const answers = question.answers.map(({ label, options }, at) => {
    const choices = Object.entries(options).flatMap(([option, values]) => values.map((value) => ({ option, value })));
    return button(capitalised(label), () => take(choices), { id: `answer-${question.role}-${at}` });
  });
  return box(
    "question warning",
    small(`This reading is unconfirmed, with ${count(questions.length, "open question")}.`),
    text(sentence(question.text), "", "question"),
    box("answers", answers),
  );
}

/**
 * Shows the warnings, with a button for each piece of advice that can be taken at a click.
 * @type {(reading: Reading, take: Take) => Content}
 */
export function advice({ messages, questions }, take) {
  const shown = messages.filter(({ code }) => !questions.length || !REPEATS.includes(code));
  return [
    shown.map(({ text: words, choices }, at) => {
      const buttons = choices.map((choice, each) =>
        button(capitalised(choice.label), () => take([choice]), { id: `advice-${at}-${each}` }),
      );
      return choices.length > 0 && box("question warning", text(sentence(words)), actions(buttons));
    }),
    messageList(shown.filter(({ choices }) => !choices.length)),
  ];
}

// Compares what a student typed with a blank's answer. See QuizCell.java.

/**
 * @typedef {object} Blank
 * @property {"word" | "number" | "set" | "choice"} kind
 * @property {string} answer "-" where there is nothing to write
 * @property {string[]} spellings other ways to write the answer; for a choice, all that is offered
 * @property {number} tolerance
 * @property {number} why the place of its explanation
 * @property {Record<string, string>} mistakes the slip behind each likely wrong answer
 */

/**
 * An empty cell is right where there is nothing to write, and otherwise not yet answered.
 * @param {Blank} blank
 * @param {string} typed
 * @returns {"right" | "wrong" | "open" | "unneeded"}
 */
export function mark(blank, typed) {
  if (typed.trim() === "") return blank.answer === "-" ? "unneeded" : "open";
  const answers = blank.kind === "choice" ? [blank.answer] : [blank.answer, ...blank.spellings];
  return answers.some((answer) => matches(blank, typed, answer)) ? "right" : "wrong";
}

/**
 * The slip that leads to a wrong answer; empty if none is known.
 * @param {Blank} blank
 * @param {string} typed
 */
export function slip(blank, typed) {
  return Object.entries(blank.mistakes).find(([wrong]) => matches(blank, typed, wrong))?.[1] ?? "";
}

/**
 * @param {Blank} blank
 * @param {string} typed
 * @param {string} answer
 */
function matches({ kind, tolerance }, typed, answer) {
  const text = typed.normalize("NFKC").trim().toLowerCase();
  if (kind === "set") return members(text) === members(answer);
  if (/^[\d.]+$/.test(answer)) return Math.abs(number(text) - Number(answer)) <= tolerance + 1e-9;
  return text.replace(/^[\p{Dash}.]+$/u, "-") === answer.toLowerCase();
}

/** @param {string} text such as "{3, 1}" */
function members(text) {
  return [...new Set(text.split(/[\s,;{}()]+/).filter(Boolean))].sort().join();
}

/** @param {string} text such as "8,199.8 ns", "122,5" or "0x1f" */
function number(text) {
  const digits = text.replace(/\s|ns$|,(?=\d{3}(\D|$))/g, "").replace(",", ".");
  return digits === "" ? NaN : Number(digits);
}

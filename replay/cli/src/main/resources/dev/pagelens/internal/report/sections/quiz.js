// One exercise to fill in. It marks each cell and explains a mistake. See QuizPage.java.
import { button, h, onKeys } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { note } from "../lib/parts.js";
import { mark, slip } from "../quiz/marking.js";

/**
 * @import {Blank} from "../quiz/marking.js"
 * @typedef {{title: string, note: string, byColumns: boolean, rows: (string | Blank)[][]}} Part
 * @typedef {{paragraphs: string[], parts: Part[], explanations: string[]}} Data
 * @typedef {HTMLInputElement | HTMLSelectElement} Control
 * @typedef {{blank: Blank, control: Control, row: number, column: number}} Field
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, { paragraphs, parts, explanations }) {
  root.append(...paragraphs.map((text) => h("p", { class: "quiz-text" }, text)));
  for (const part of parts) {
    const card = root.appendChild(h("div", { class: "card quiz" }, h("h3", {}, part.title)));
    if (part.note) note(card, part.note);
    const fields = drawTable(card, part);
    if (fields.length > 0) addMarking(card, fields, explanations);
  }
}

/**
 * @param {HTMLElement} card
 * @param {Part} part
 * @returns {Field[]} in the order in which they are worked out
 */
function drawTable(card, { rows, byColumns }) {
  /** @type {Field[]} */
  const fields = [];
  const lines = rows.map((cells, row) =>
    cells.map((blank, column) => {
      if (typeof blank === "string") {
        return h(row === 0 || column === 0 ? "th" : "td", {}, blank);
      }
      const name = byColumns ? `step ${rows[0][column]}` : rows[0][column];
      const control = controlFor(blank, `${cells[0]}, ${name}`);
      fields.push({ blank, control, row, column });
      return h("td", {}, control);
    }),
  );
  const body = h("tbody", {}, ...lines.map((cells) => h("tr", {}, ...cells)));
  card.append(h("div", { class: `table ${byColumns ? "by-columns" : ""}` }, h("table", {}, body)));
  return byColumns ? fields.sort((a, b) => a.column - b.column || a.row - b.row) : fields;
}

/**
 * @param {Blank} blank
 * @param {string} label
 */
function controlFor({ kind, spellings }, label) {
  if (kind === "choice") {
    const options = ["", ...spellings].map((text) => h("option", {}, text));
    return h("select", { "aria-label": label }, ...options);
  }
  return h("input", { "aria-label": label, autocomplete: "off", spellcheck: "false" });
}

/**
 * @param {HTMLElement} card
 * @param {Field[]} fields
 * @param {string[]} explanations
 */
function addMarking(card, fields, explanations) {
  const score = h("b", { class: "score", role: "status" });
  const feedback = h("p", { class: "feedback", "aria-live": "polite" });

  /** @param {Field} [field] a marked one; none clears the line */
  const explain = (field) => {
    const state = field?.control.dataset.mark;
    if (!field || !state) return feedback.replaceChildren();
    const { blank, control } = field;
    const verdict = `${control.getAttribute("aria-label")}: ${control.value} is ${state}. `;
    const reason = `${slip(blank, control.value)} ${explanations[blank.why]}`.trim();
    feedback.replaceChildren(h("b", { class: state }, verdict), reason);
  };
  const check = () => {
    const marks = fields.map(({ blank, control }) => mark(blank, control.value));
    fields.forEach(({ control }, i) => setMark(control, marks[i]));
    const [right, wrong, open] = ["right", "wrong", "open"].map(
      (state) => marks.filter((one) => one === state).length,
    );
    const tally = `${count(right)} right, ${count(wrong)} wrong, ${count(open)} to fill in`;
    score.textContent = wrong + open === 0 ? "All right." : tally;
    // Later mistakes often follow from the first.
    explain(fields[marks.indexOf("wrong")]);
  };
  /** @param {(blank: Blank) => string} text */
  const fillAll = (text) => {
    fields.forEach(({ blank, control }) => (control.value = text(blank)));
    check();
  };
  const checker = button("Check", check, { class: "check" });
  fields.forEach((field, i) => {
    const { control } = field;
    control.addEventListener("input", () => setMark(control, "open"));
    control.addEventListener("focus", () => control.dataset.mark && explain(field));
    control.addEventListener("keydown", (event) => {
      if (!(event instanceof KeyboardEvent) || event.key !== "Tab") return;
      const next = fields[event.shiftKey ? i - 1 : i + 1];
      if (next) {
        event.preventDefault();
        next.control.focus();
      }
    });
    onKeys(control, { Enter: check });
  });
  const buttons = [
    checker,
    button("Show answers", () => fillAll((blank) => blank.answer)),
    button("Clear", () => fillAll(() => "")),
  ];
  card.append(h("div", { class: "toolbar" }, ...buttons, score), feedback);
}

/**
 * @param {Control} control
 * @param {string} state
 */
function setMark(control, state) {
  control.dataset.mark = state === "right" || state === "wrong" ? state : "";
  control.setAttribute("aria-invalid", `${state === "wrong"}`);
}

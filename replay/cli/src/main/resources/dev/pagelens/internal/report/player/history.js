// The textbook's table: a column for each step and a row for each frame, uncovered as it plays.
import * as d3 from "d3";
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";

/**
 * @param {import("./story.js").StepTable} table
 * @param {(index: number) => void} jump
 * @returns {{element: HTMLElement, show: (index: number, pending: boolean) => void}} a
 *   pending step is the current one, but has no result yet
 */
export function historyOf({ steps, frames: fixed }, jump) {
  const frames = d3.range(d3.max(steps, (step) => step.after.frames.length) ?? 0);
  const labels = h(
    "div",
    { class: "history-column labels" },
    h("small", {}, "Step"),
    h("b", {}, "Page"),
    ...frames.map((frame) =>
      h("span", {}, fixed > 0 ? `Frame ${frame}` : frame === 0 && "Resident"),
    ),
    h("em", {}, "Fault"),
  );
  const columns = steps.map((step, index) => {
    const touched = step.fault ? "loaded" : "hit";
    const column = h(
      "div",
      { class: "history-column" },
      h("small", {}, count(step.number)),
      h("b", {}, step.page, step.write && h("sup", {}, "w")),
      ...frames.map((frame) =>
        h("span", { class: frame === step.frame && touched }, step.after.frames[frame]),
      ),
      h("em", {}, step.fault && "●"),
    );
    column.addEventListener("click", () => jump(index));
    return column;
  });
  const element = h("div", { class: "history" }, labels, ...columns);
  /** @param {number} index @param {boolean} pending */ const show = (index, pending) => {
    columns.forEach((column, i) => {
      column.classList.toggle("now", i === index);
      column.classList.toggle("ahead", i > index || (pending && i === index));
    });
    const { offsetLeft, offsetWidth } = columns[index];
    const earliest = offsetLeft + 2.5 * offsetWidth - element.clientWidth;
    const latest = offsetLeft - labels.offsetWidth;
    element.scrollLeft = Math.min(latest, Math.max(earliest, element.scrollLeft));
  };
  return { element, show };
}

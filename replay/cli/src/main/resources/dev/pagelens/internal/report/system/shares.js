// Each process's frames, step by step, against what load control compares them with.
import * as d3 from "d3";
import { h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { lineChart } from "../lib/line-chart.js";
import { note } from "../lib/parts.js";
import { processColor, stepAxis } from "./map-data.js";

/**
 * @import {Data, Step} from "./map-data.js"
 * @import {Series} from "../lib/line-chart.js"
 */

const MOST_PROCESSES = 12;

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function shareCharts(root, data) {
  const { head, steps, faultLimits } = data;
  const names = data.names.slice(0, MOST_PROCESSES);
  const limits = ["Working set", "Share"].filter((title) => head.includes(title));
  const rows = steps.flatMap((step) => step.rows);
  const most = d3.max(rows, (row) => d3.max(row[2].slice(0, 1 + limits.length))) || 1;
  const grid = root.appendChild(h("div", { class: "columns shares" }));
  names.forEach((name, process) =>
    lineChart(grid, {
      title: name,
      read: ["Resident pages", ...limits.map((one) => one.toLowerCase())].join(" against "),
      x: stepAxis(data, 2),
      y: { label: "Pages", integer: true, domain: [0, most] },
      series: [
        { ...column(data, process, "Resident"), area: true },
        ...limits.map((title) => ({ ...column(data, process, title), color: "var(--ink)" })),
      ],
      height: 6,
    }),
  );
  if (limits.includes("Working set")) {
    lineChart(root, {
      title: "The working sets in memory, together",
      read: "When they need more frames than there are, a process is suspended.",
      x: stepAxis(data, 7),
      y: { label: "Pages", integer: true },
      series: [line(data, "sum", (step) => step.demand)],
      rules: [{ y: data.frames, label: count(data.frames, "frame") }],
      height: 9,
    });
  }
  if (faultLimits) {
    lineChart(root, {
      title: "Faults in the current interval",
      read: "Above the upper limit a process needs frames. If it ends an interval below the lower, it has some to spare.",
      x: stepAxis(data, 7),
      y: { label: "Faults", integer: true },
      series: names.map((name, process) => ({ ...column(data, process, "Recent faults"), name })),
      rules: faultLimits.map((y, i) => ({ y, label: `${i ? "upper" : "lower"} ${y}` })),
      height: 9,
    });
  }
  if (names.length < data.names.length) {
    note(root, `The first ${names.length} processes have charts; the table above has them all.`);
  }
}

/**
 * One process's cell of the table of processes, as a line.
 * @param {Data} data
 * @param {number} process
 * @param {string} title
 */
function column(data, process, title) {
  const index = data.head.indexOf(title) - 2;
  /** @param {Step} step */
  const value = ({ rows }) => rows.find((row) => row[0] === process)?.[2][index] ?? 0;
  return { ...line(data, title.toLowerCase(), value), color: `var(${processColor(process)})` };
}

/**
 * @param {Data} data
 * @param {string} name
 * @param {(step: Step) => number} value
 * @returns {Series}
 */
function line({ steps }, name, value) {
  const corners = [...steps, ...steps.slice(-1)];
  return { name, points: corners.map((step, i) => [i, value(step)]), step: true };
}

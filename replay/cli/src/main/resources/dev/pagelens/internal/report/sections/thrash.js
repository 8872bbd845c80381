// The thrashing curve, with and without load control.
import { percent } from "../lib/format.js";
import { lineChart } from "../lib/line-chart.js";
import { columns, lead, note } from "../lib/parts.js";
import { table } from "../lib/table.js";

/**
 * @import {Axis} from "../lib/axes.js"
 * @import {Series} from "../lib/line-chart.js"
 * @typedef {{processes: number, cpu: number, faults: number}} Run
 * @typedef {{name: string, runs: Run[]}} Curve
 */

const MOST_TICKS = 8;

/**
 * @typedef {object} Data
 * @property {Curve[]} curves
 * @property {string} sampled empty unless the input is a sample
 * @property {string[]} findings
 * @property {string[]} reasons
 * @property {string} settings those of all curves
 * @property {string[]} ownSettings
 */

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, { curves, sampled, findings, reasons, settings, ownSettings }) {
  lead(root, findings.join(" "));
  if (sampled) note(root, sampled);
  const counts = curves[0].runs.map((run) => run.processes);
  const every = Math.ceil(counts.length / MOST_TICKS);
  /** @type {Axis} */
  const x = { label: "Processes", ticks: counts.filter((_, i) => (i + 1) % every === 0) };
  /**
   * @param {(run: Run) => number} value
   * @returns {Series[]}
   */
  const series = (value) =>
    curves.map(({ name, runs }) => ({
      name,
      points: runs.map((run) => [run.processes, value(run)]),
      dots: true,
    }));
  const pair = columns(root);
  lineChart(pair, {
    title: "CPU utilisation",
    read: "More processes fill each other's waits, until their pages no longer fit.",
    x,
    y: { label: "CPU utilisation", domain: [0, 1], format: (share) => percent(share) },
    series: series((run) => run.cpu),
  });
  lineChart(pair, {
    title: "Faults for each process",
    read: "The work stays the same; the other processes add the faults.",
    x,
    y: { label: "Faults (log scale)", scale: "log" },
    series: series((run) => Math.max(1, run.faults / run.processes)),
  });
  table(root, {
    head: ["Processes", ...curves.flatMap(({ name }) => [`CPU, ${name}`, "Faults"])],
    rows: counts.map((processes, i) => [
      processes,
      ...curves.flatMap(({ runs }) => [percent(runs[i].cpu), runs[i].faults]),
    ]),
    textColumns: 0,
  });
  reasons.forEach((reason) => note(root, reason));
  note(root, `Settings: ${settings}`);
  ownSettings.forEach((line) => note(root, line));
}

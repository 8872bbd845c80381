// A run of the paging system over time: CPU utilisation, free memory, and what each process was doing.
import * as d3 from "d3";
import { duration, percent } from "../lib/format.js";
import { lineChart } from "../lib/line-chart.js";
import { columns, figure, legend } from "../lib/parts.js";
import { plot } from "../lib/plot.js";
import { seriesColor } from "../lib/theme.js";
import { hideTip, showTip } from "../lib/tooltip.js";

/**
 * @import {Axis} from "../lib/axes.js"
 * @import {Point} from "../lib/line-chart.js"
 * @import {Area} from "../lib/plot.js"
 *
 * @typedef {object} Lane
 * @property {string} name
 * @property {number[][]} percents by activity and slice; empty for an activity that never occurs
 *
 * @typedef {object} Data
 * @property {number} elapsed
 * @property {number} slice nanoseconds in each slice of the run
 * @property {number[]} cpu utilisation
 * @property {number[]} inMemory processes
 * @property {number | null} admitBelow the utilisation under which a process is admitted
 * @property {string} rule what the machine does about free memory
 * @property {number[]} meanFree
 * @property {number[]} leastFree
 * @property {Record<string, number>} marks the page daemon's watermarks
 * @property {string[]} activities
 * @property {Lane[]} lanes
 */

// Running, ready, paging, sleeping, swapped out.
const COLORS = [seriesColor(0), seriesColor(4), "var(--fault)", "var(--faint)", "var(--muted)"];
const LANE_FILL = 0.84;
const LONGEST_NAME = 18;

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, data) {
  /** @type {Axis} */
  const x = { label: "Time", domain: [0, data.elapsed || 1], format: duration };
  drawLoad(columns(root), data, x);
  drawFreeMemory(root, data, x);
  drawLanes(root, data, x);
}

/**
 * A value for each slice, as the corners of a line of steps.
 * @param {Data} data
 * @param {number[]} values
 * @returns {Point[]}
 */
function pointsOf({ slice, elapsed }, values) {
  return [...values, ...values.slice(-1)].map((y, i) => [Math.min(i * slice, elapsed), y]);
}

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {Axis} x
 */
function drawLoad(root, data, x) {
  const limit = data.admitBelow;
  lineChart(root, {
    title: "CPU utilisation",
    read: "The part of the time in which the CPU does the programs' own work.",
    x,
    y: { label: "CPU utilisation", domain: [0, 1], format: (share) => percent(share) },
    series: [{ name: "utilisation", points: pointsOf(data, data.cpu), step: true, area: true }],
    rules: limit === null ? [] : [{ y: limit, label: `admit below ${percent(limit)}` }],
    height: 10,
  });
  lineChart(root, {
    title: "Processes in memory",
    read: "If this rises while utilisation falls, the machine may be thrashing.",
    x,
    y: { label: "Processes", integer: true },
    series: [{ name: "in memory", points: pointsOf(data, data.inMemory), step: true, area: true }],
    height: 10,
  });
}

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {Axis} x
 */
function drawFreeMemory(root, data, x) {
  const rules = Object.entries(data.marks).map(([name, y]) => ({ y, label: `${name} ${y}` }));
  // The watermarks lie low, and an empty memory at the start would press them together.
  const top = Math.min(2 * (data.marks.maxfree ?? Infinity), d3.max(data.meanFree) || 1);
  const ceiling = Math.max(Math.ceil(top), data.marks.maxfree ?? 0);
  /** @param {number[]} values */
  const capped = (values) =>
    pointsOf(
      data,
      values.map((value) => Math.min(value, ceiling)),
    );
  const cut = data.meanFree.some((value) => value > ceiling) ? ` Cut off at ${ceiling}.` : "";
  lineChart(root, {
    title: "Free memory",
    read: data.rule + cut,
    x,
    y: { label: "Free frames", domain: [0, ceiling] },
    series: [
      { name: "on average", points: capped(data.meanFree), step: true, area: true },
      { name: "at the lowest", points: capped(data.leastFree), step: true },
    ],
    rules,
  });
}

/**
 * @param {HTMLElement} root
 * @param {Data} data
 * @param {Axis} x
 */
function drawLanes(root, data, x) {
  const { lanes, activities } = data;
  const card = figure(root, {
    title: "What each process was doing",
    read: "A lane is shared by the states of that moment. Lanes that are all paging are thrashing.",
  });
  /** @type {Axis} */
  const y = {
    label: "Process",
    domain: [lanes.length, 0],
    ticks: lanes.map((_, i) => i + 0.5),
    format: (at) => shorten(lanes[Math.floor(at)].name),
  };
  plot(
    card,
    { x, y, height: Math.max(1.3 * lanes.length, Math.min(12, 3 * lanes.length)) },
    (area) => {
      lanes.forEach((lane, row) => drawLane(area, data, lane, row));
      addHover(area, data);
    },
  );
  const items = activities.map((name, i) => ({ name, color: COLORS[i] }));
  legend(
    card,
    items.filter((_, i) => lanes.some((lane) => lane.percents[i].length > 0)),
  );
}

/**
 * Long names keep their ends, where copies differ.
 * @param {string} name
 */
function shorten(name) {
  return name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name;
}

/**
 * @param {Area} area
 * @param {Data} data
 * @param {Lane} lane
 * @param {number} row
 */
function drawLane({ g, x, y }, data, lane, row) {
  const slices = d3.range(data.meanFree.length + 1);
  /** @param {number} stacked */
  const level = (stacked) => y(row + 0.5 + LANE_FILL * (0.5 - Math.min(stacked, 100) / 100));
  const group = g.append("g").attr("class", "lane");
  let below = slices.map(() => 0);
  lane.percents.forEach((percents, activity) => {
    if (percents.length === 0) return;
    const floor = below;
    const ceiling = floor.map((sum, i) => sum + (percents[i] ?? 0));
    /** @type {d3.Area<number>} */
    const band = d3.area(
      (i) => x(Math.min(i * data.slice, data.elapsed)),
      (i) => level(floor[i]),
      (i) => level(ceiling[i]),
    );
    const path = group.append("path").attr("data-activity", data.activities[activity]);
    path.attr("d", band.curve(d3.curveStepAfter)(slices)).style("fill", COLORS[activity]);
    below = ceiling;
  });
}

/**
 * @param {Area} area
 * @param {Data} data
 */
function addHover({ g, x, y, width, height }, data) {
  const surface = g.append("rect").attr("class", "surface");
  surface.attr("width", width).attr("height", height).on("mouseleave", hideTip);
  surface.on("mousemove", (event) => {
    const [left, top] = d3.pointer(event);
    const lane = data.lanes[Math.floor(y.invert(top))];
    if (!lane) return;
    const slice = Math.floor(x.invert(left) / data.slice);
    /** @type {import("../lib/tooltip.js").TipRow[]} */
    const rows = [];
    lane.percents.forEach((percents, i) => {
      if (percents[slice] > 0)
        rows.push([data.activities[i], percent(percents[slice], 100), COLORS[i]]);
    });
    showTip(event, `${lane.name} at ${duration(slice * data.slice)}`, rows);
  });
}

// Steps through the maps of memory of a run of the paging system.
import * as d3 from "d3";
import { fill, h } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { lead, legend, note } from "../lib/parts.js";
import { table } from "../lib/table.js";
import { Transport } from "../player/transport.js";
import { framesDrawn, processColor } from "../system/map-data.js";
import { overview } from "../system/overview.js";
import { shareCharts } from "../system/shares.js";
import { markKey, tiles } from "../system/tiles.js";

/** @import {Data, Step} from "../system/map-data.js" */

const MOST_CHIPS = 24;
const MOST_NAMED = 16;

/**
 * @param {HTMLElement} root
 * @param {Data} data
 */
export function render(root, data) {
  const { steps, names, pages } = data;
  if (steps.length === 0) {
    lead(root, data.coverage);
    return;
  }
  lead(root, `${data.coverage} The arrow keys step, and what has changed is outlined.`);
  const card = root.appendChild(h("div", { class: "card player memory-map", tabindex: -1 }));
  const story = h("div", { class: "happened", "aria-live": "polite" });
  const [places, processes] = [h("div"), h("div", { class: "holdings" })];
  const transport = new Transport(card, steps.length, () => show());
  card.append(transport.element);
  const mark = overview(card, data, (index) => transport.jump(index));
  const shared = pages.some((page) => page[0].length !== 1);
  legend(card, [
    ...names.slice(0, MOST_NAMED).map((name, i) => ({ name, color: `var(${processColor(i)})` })),
    ...(shared ? [{ name: "shared, or a file's", color: "var(--series-6)" }] : []),
  ]);
  card.append(story, h("div", { class: "places" }, places, processes));
  const show = () => {
    const step = steps[transport.index];
    const title = `Step ${count(transport.index + 1)} of ${count(steps.length)}, at ${step.time}`;
    fill(story, h("h3", {}, title), ...step.events.map((event) => h("p", {}, event)));
    drawPlaces(places, data, step, steps[transport.index - 1] ?? step);
    drawProcesses(processes, data, step);
    mark(transport.index);
  };
  show();
  shareCharts(root, data);
}

/**
 * @param {HTMLElement} parent
 * @param {Data} data
 * @param {Step} step
 * @param {Step} before
 */
function drawPlaces(parent, data, step, before) {
  const drawn = framesDrawn(data);
  const unused = drawn < data.frames ? ` (only the first ${count(drawn)} are ever used)` : "";
  const chips = step.freeList.slice(0, MOST_CHIPS).map((one) => h("span", { class: "chip" }, one));
  fill(
    parent,
    h("h4", {}, `Frames${unused}`),
    tiles(data, "Frame", drawn, step.frames, before.frames),
    markKey(data, drawn),
    h("h4", {}, `Free list, from its head: ${count(step.free, "frame")}`),
    h("div", { class: "free-list" }, ...chips, step.freeList.length > MOST_CHIPS && "…"),
  );
  /** @type {[key: "slots" | "compressed", title: string, noun: string][]} */
  const stores = [
    ["slots", "Swap slots", "Slot"],
    ["compressed", "Compressed memory, oldest first", "Place"],
  ];
  for (const [key, title, noun] of stores) {
    const length = d3.max(data.steps, (one) => one[key].length) ?? 0;
    if (length > 0)
      parent.append(h("h4", {}, title), tiles(data, noun, length, step[key], before[key]));
  }
}

/**
 * @param {HTMLElement} parent
 * @param {Data} data
 * @param {Step} step
 */
function drawProcesses(parent, { names, head }, step) {
  parent.replaceChildren();
  const rows = step.rows.map(([process, state, figures]) => {
    const swatch = h("i", { class: "swatch", style: `background:var(${processColor(process)})` });
    return [h("span", {}, swatch, names[process]), state, ...figures];
  });
  table(parent, { head, rows, textColumns: 2 });
  if (step.limits) note(parent, step.limits);
}

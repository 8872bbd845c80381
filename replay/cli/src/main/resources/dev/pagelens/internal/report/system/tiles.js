// Frames or swap slots as tiles: with words where they are few, and as small squares otherwise.
import { h } from "../lib/dom.js";
import { pageColor } from "./map-data.js";

/** @import {Data} from "./map-data.js" */

const MOST_LABELLED = 40;
const MOST_ROOMY = 1500;

/** The marks that a small square shows by its look. */
const MARKS = ["dirty", "copy-on-write", "locked", "free"];

/**
 * @param {Data} data
 * @param {string} noun what one place is called
 * @param {number} length how many places to draw
 * @param {number[]} now the page in each
 * @param {number[]} before the same a step earlier, to light up what has changed
 */
export function tiles({ pages, names }, noun, length, now, before) {
  const labelled = length <= MOST_LABELLED;
  const size = labelled ? "labelled" : length <= MOST_ROOMY ? "squares" : "squares tiny";
  const grid = h("div", { class: `tiles ${size}` });
  for (let i = 0; i < length; i++) {
    const page = pages[now[i]];
    const [users, name, marks] = page ?? [[], "", []];
    const who = users.map((user) => names[user]).join(", ");
    const changed = (now[i] ?? -1) !== (before[i] ?? -1);
    const tile = h("div", {
      class: ["tile", ...marks, ...(changed ? ["changed"] : [])].join(" "),
      style: page && `--owner:var(${pageColor(page)})`,
      title: `${noun} ${i}: ${page ? [who, name, ...marks].filter(Boolean).join(" · ") : "empty"}`,
    });
    if (labelled) {
      const notes = marks.filter((mark) => mark !== "shared").join(", ");
      tile.append(
        h("small", {}, String(i)),
        h("b", {}, name),
        h("span", {}, who),
        h("em", {}, notes),
      );
    }
    grid.append(tile);
  }
  return grid;
}

/**
 * What the look of a small square means; nothing if the tiles have words.
 * @param {Data} data
 * @param {number} length
 */
export function markKey({ pages }, length) {
  const used = MARKS.filter((mark) => pages.some((page) => page[2].includes(mark)));
  const items = used.map((mark) =>
    h(
      "li",
      { class: "squares" },
      h("i", { class: `tile ${mark}`, style: "--owner:var(--series-6)" }),
      mark === "free" ? "on the free list" : mark,
    ),
  );
  return length > MOST_LABELLED && h("ul", { class: "legend" }, ...items);
}

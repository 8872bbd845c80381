// All the maps side by side: a column for each step and a row for each frame.
import * as d3 from "d3";
import { h } from "../lib/dom.js";

import { plot } from "../lib/plot.js";
import { onThemeChange, themeColor } from "../lib/theme.js";
import { framesDrawn, middles, pageColor, stepAxis } from "./map-data.js";

/** @import {Data} from "./map-data.js" */

/** How strongly a page shows while its frame is on the free list. */
const FADED = 0.3;

/**
 * @param {HTMLElement} parent
 * @param {Data} data
 * @param {(index: number) => void} jump
 * @returns {(index: number) => void} moves the mark to a step
 */
export function overview(parent, data, jump) {
  const rows = framesDrawn(data);

  let current = 0;
  let place = () => {};
  let paint = () => {};
  const x = stepAxis(data, 7);
  /** @type {import("../lib/axes.js").Axis} */
  const y = {
    label: "Frame",
    domain: [rows, 0],
    ticks: middles(rows, 5),
    format: (at) => String(Math.floor(at)),
  };
  plot(parent, { x, y, height: 8 }, ({ g, x, width, height }) => {
    const image = g.append("image").attr("class", "owners").attr("preserveAspectRatio", "none");
    image.attr("width", width).attr("height", height);
    image.on("click", (event) => jump(Math.floor(x.invert(d3.pointer(event)[0]))));
    const mark = g.append("rect").attr("class", "now").attr("height", height);
    mark.attr("width", Math.max(2, x(1)));
    place = () => mark.attr("x", x(current));
    paint = () => image.attr("href", picture(data, rows));
    place();
    paint();
  });
  onThemeChange(() => paint());
  return (index) => {
    current = index;
    place();
  };
}

/**
 * An image with a pixel for each frame of each step.
 * @param {Data} data
 * @param {number} rows
 */
function picture({ steps, pages }, rows) {
  const empty = themeColor("--well");
  const hues = new Map([...new Set(pages.map(pageColor))].map((name) => [name, themeColor(name)]));
  const colors = pages.map((page) => {
    const blend = d3.interpolateRgb(empty, hues.get(pageColor(page)) ?? empty);
    return d3.rgb(blend(page[2].includes("free") ? FADED : 1));
  });
  const none = d3.rgb(empty);
  const pixels = new ImageData(steps.length, rows);
  steps.forEach(({ frames }, column) => {
    for (let row = 0; row < rows; row++) {
      const { r, g, b } = colors[frames[row]] ?? none;
      pixels.data.set([r, g, b, 255], 4 * (row * steps.length + column));
    }
  });
  const canvas = h("canvas", { width: steps.length, height: rows });
  canvas.getContext("2d")?.putImageData(pixels, 0, 0);
  return canvas.toDataURL();
}

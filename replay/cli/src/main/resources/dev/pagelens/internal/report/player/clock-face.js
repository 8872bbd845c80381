// The frames of a clock policy round a dial, with its hands.
import * as d3 from "d3";
import { h } from "../lib/dom.js";

/** The radius at which the frames stand, in a drawing of 400 by 400. */
const DIAL = 158;
const LONGEST_NAME = 6;

/**
 * @param {import("./story.js").StepTable} table
 * @returns {{element: HTMLElement, show: (moment: import("./moments.js").Moment) => void}}
 */
export function clockFace({ start, steps }) {
  const places = start.frames.length;
  const radius = Math.min(40, 0.94 * DIAL * Math.sin(Math.PI / Math.max(2, places)));
  const element = h("div", { class: "face" });
  const svg = d3.select(element).append("svg").attr("viewBox", "-200 -200 400 400");
  svg.attr("role", "img").style("font-size", `${0.4 * radius}px`);
  svg.append("circle").attr("class", "dial").attr("r", DIAL);
  const tip = DIAL - radius - 24;
  const hands = Object.entries(start.hands).map(([name, first], i) => {
    const hand = svg.append("path").attr("class", `hand hand-${i}`).attr("data-hand", name);
    hand.attr("d", `M-4,10V${22 - tip}H-11L0,${-tip}L11,${22 - tip}H4V10Z`);
    return { hand, first };
  });
  svg.append("circle").attr("class", "hub").attr("r", 9);
  const frames = d3.range(places).map((frame) => {
    const angle = (2 * Math.PI * frame) / places;
    const [x, y] = d3.pointRadial(angle, DIAL);
    const [nearX, nearY] = d3.pointRadial(angle, DIAL - radius - 12);
    svg.append("text").attr("class", "place").attr("x", nearX).attr("y", nearY).text(frame);
    const group = svg.append("g").attr("transform", `translate(${x},${y})`);
    group.append("circle").attr("r", radius);
    const page = group
      .append("text")
      .attr("class", "page")
      .attr("y", -0.25 * radius);
    return { group, page, bits: group.append("text").attr("y", 0.42 * radius) };
  });
  if (hands.length > 1) {
    const names = Object.keys(start.hands).map((name, i) =>
      h("li", {}, h("i", { class: `swatch hand-${i}` }), name),
    );
    element.append(h("ul", { class: "legend" }, ...names));
  }

  /** @param {import("./moments.js").Moment} moment */
  const show = ({ index, state, turned, sweep, changed }) => {
    const step = steps[index];
    for (const { hand, first } of hands) {
      hand.style("transform", `rotate(${(360 * (first + turned)) / places}deg)`);
    }
    const labels = ["R", "M"].filter((label) => label in state.perFrame);
    frames.forEach(({ group, page, bits }, frame) => {
      const name = state.frames[frame];
      const touched = !sweep && frame === step.frame && (step.fault ? "loaded" : "hit");
      const used = (state.perFrame.R?.[frame] ?? "0") !== "0" && "used";
      const classes = ["frame", used, touched, changed.includes(frame) && "changed"];
      group.attr("class", classes.filter(Boolean).join(" "));
      page
        .text(shorten(name ?? "–"))
        .style("font-size", `${Math.min(1.9, 6.5 / (page.text().length + 0.5))}em`);
      const values = labels.map(
        (label) => `${label}${labels.length > 1 ? "" : "="}${state.perFrame[label][frame]}`,
      );
      bits.text(name === null ? "" : values.join(" "));
    });
    const pointing = Object.entries(state.hands).map(([name, at]) => `${name} at frame ${at}`);
    svg.attr("aria-label", `A clock face: ${pointing.join(", ")}`);
  };
  return { element, show };
}

/**
 * Long page numbers keep their ends, where they differ.
 * @param {string} name
 */
function shorten(name) {
  return name.length > LONGEST_NAME ? `…${name.slice(1 - LONGEST_NAME)}` : name;
}

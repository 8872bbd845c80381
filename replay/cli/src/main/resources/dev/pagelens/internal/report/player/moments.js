// What the player can stop at: the end of each step and, for a clock, each place of its hands.

/**
 * @import {Change, State, StepTable} from "./story.js"
 *
 * @typedef {object} Moment
 * @property {number} index of its step
 * @property {State} state
 * @property {number} turned how many frames the hands have gone since the table's start
 * @property {string} [sweep] what the hands have just done, while they seek a victim
 * @property {number[]} changed the frames whose values they have just changed
 */

/**
 * Whether a policy's hands go round the frames, and not along a list of its own.
 * @param {StepTable} table
 */
export function isClock({ start }) {
  return Object.keys(start.hands).length > 0 && Object.keys(start.lists).length === 0;
}

/**
 * @param {StepTable} table
 * @param {boolean} everyMove
 * @returns {Moment[]}
 */
export function momentsOf(table, everyMove) {
  /** @type {Moment[]} */
  const moments = [];
  let state = table.start;
  let turned = 0;
  table.steps.forEach((step, index) => {
    if (isClock(table) && step.evictions.length > 0) {
      const opening = "No frame is free, so the search for a victim starts.";
      if (everyMove) moments.push({ index, state, turned, sweep: opening, changed: [] });
      for (const changes of step.moves) {
        const sweep = inWords(state, changes);
        state = moved(state, changes);
        turned++;
        const changed = changes.map((change) => change.frame);
        if (everyMove) moments.push({ index, state, turned, sweep, changed });
      }
      // The hands come to rest after the victim.
      turned++;
    }
    state = step.ticked ?? step.after;
    moments.push({ index, state, turned, changed: [] });
  });
  return moments;
}

/**
 * @param {State} state
 * @param {Change[]} changes
 * @returns {State}
 */
function moved(state, changes) {
  const next = structuredClone(state);
  for (const name of Object.keys(next.hands)) {
    next.hands[name] = (next.hands[name] + 1) % next.frames.length;
  }
  for (const { frame, label, to } of changes) next.perFrame[label][frame] = to;
  return next;
}

/**
 * @param {State} state before the move
 * @param {Change[]} changes
 */
function inWords({ hands, frames }, changes) {
  const passes = Object.entries(hands).map(
    ([name, frame]) => `The ${name} passes page ${frames[frame]}.`,
  );
  const effects = changes.map(
    ({ frame, label, from, to }) => `Page ${frames[frame]}: ${label} goes from ${from} to ${to}.`,
  );
  return [...passes, ...(effects.length > 0 ? effects : ["Nothing changes."])].join(" ");
}

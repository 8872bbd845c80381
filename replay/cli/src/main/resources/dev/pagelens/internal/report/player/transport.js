// Play, pause, the slider and their keys.
import { button, h, onKeys } from "../lib/dom.js";

/** Milliseconds a step. */
const SPEEDS = { Slow: 1800, Normal: 800, Fast: 200 };

export class Transport {
  /**
   * @param {HTMLElement} card keys work while it has the focus or the middle of the window
   * @param {number} length
   * @param {() => void} moved
   */
  constructor(card, length, moved) {
    this.length = length;
    this.moved = moved;
    this.index = 0;
    this.timer = 0;
    this.play = button("Play", () => this.toggle(), { class: "play" });
    this.slider = h("input", { type: "range", max: length - 1, value: 0, "aria-label": "Step" });
    this.slider.addEventListener("input", () => this.jump(this.slider.valueAsNumber));
    const speeds = Object.entries(SPEEDS).map(([name, value]) =>
      h("option", { value, selected: value === SPEEDS.Normal }, name),
    );
    this.speed = h("select", { "aria-label": "Speed" }, ...speeds);
    const keys = {
      Home: () => this.jump(0),
      ArrowLeft: () => this.jump(this.index - 1),
      " ": () => this.toggle(),
      ArrowRight: () => this.jump(this.index + 1),
      End: () => this.jump(this.length - 1),
    };
    const buttons = h(
      "div",
      { class: "buttons" },
      button("«", keys.Home, { "aria-label": "First step" }),
      button("‹", keys.ArrowLeft, { "aria-label": "Previous step" }),
      this.play,
      button("›", keys.ArrowRight, { "aria-label": "Next step" }),
      button("»", keys.End, { "aria-label": "Last step" }),
    );
    this.element = h("div", { class: "toolbar transport" }, buttons, this.slider, this.speed);
    onKeys(document.body, keys, (event) => isFor(card, event));
  }

  /**
   * Goes to a step and pauses.
   * @param {number} index
   */
  jump(index) {
    this.pause();
    this.go(index);
  }

  /**
   * Changes the number of steps, and goes to one of the new ones.
   * @param {number} length
   * @param {number} index
   */
  resize(length, index) {
    this.length = length;
    this.slider.max = String(length - 1);
    this.go(index);
  }

  /** @param {number} index */ go(index) {
    this.index = Math.max(0, Math.min(this.length - 1, index));
    this.slider.valueAsNumber = this.index;
    this.moved();
  }

  toggle() {
    if (this.timer) {
      this.pause();
    } else {
      this.play.textContent = "Pause";
      this.advance(this.index === this.length - 1 ? 0 : this.index + 1);
    }
  }

  /** @param {number} index */
  advance(index) {
    this.go(index);
    if (this.index >= this.length - 1) this.pause();
    else this.timer = setTimeout(() => this.advance(this.index + 1), Number(this.speed.value));
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
    this.play.textContent = "Play";
  }
}

/**
 * Whether a key is meant for this player. Outside it, Space, Home and End still scroll the page.
 * @param {HTMLElement} card
 * @param {KeyboardEvent} event
 */
function isFor(card, { target, key }) {
  if (!(target instanceof HTMLElement) || target instanceof HTMLSelectElement) return false;
  if (card.contains(target)) return key !== " " || !target.matches(".link, summary");
  const { top, bottom } = card.getBoundingClientRect();
  const central = top < innerHeight * 0.7 && bottom > innerHeight * 0.3;
  return central && key.startsWith("Arrow") && !target.closest(".player, .code");
}

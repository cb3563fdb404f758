// Puppeteer's `page.mouse`, over WebDriver.
import { setTimeout as sleep } from 'node:timers/promises';

const BUTTONS = { left: 0, middle: 1, right: 2 };
/** GTK counts presses within 400 ms and 5 px of each other as a double click. */
const DOUBLE_CLICK = { time: 420, distance: 8 };

const down = (button) => ({ type: 'pointerDown', button: BUTTONS[button] });
const up = (button) => ({ type: 'pointerUp', button: BUTTONS[button] });

/**
 * The driver of WebKitGTK 2.50 releases the left button whichever it is asked to. So after a right click that button
 * stays down, and presses raise `mousedown` but no `pointerdown`, until the next test file gets a new browser.
 */
export class Mouse {
  #perform;
  #at = { x: 0, y: 0 };
  #lastPress = { x: 0, y: 0, time: 0 };
  #wheelTurns = 0;

  constructor(perform) {
    this.#perform = perform;
  }

  move(x, y, { steps = 1 } = {}) {
    const from = this.#at;
    const moves = Array.from({ length: steps }, (_, index) => {
      const share = (index + 1) / steps;
      return this.#moveTo(from.x + (x - from.x) * share, from.y + (y - from.y) * share);
    });
    return this.#point(moves);
  }

  down({ button = 'left' } = {}) {
    return this.#pressAfresh([down(button)]);
  }

  up({ button = 'left' } = {}) {
    return this.#point([up(button)]);
  }

  click(x, y, { button = 'left', count = 1 } = {}) {
    const clicks = Array.from({ length: count }, () => [down(button), up(button)]);
    return this.#pressAfresh([this.#moveTo(x, y), ...clicks.flat()]);
  }

  /** WebKit takes a source's last deltas off its next ones, so each turn has a source of its own. */
  wheel({ deltaX = 0, deltaY = 0 }) {
    const actions = [{ type: 'scroll', ...this.#at, deltaX, deltaY }];
    return this.#perform({ type: 'wheel', id: `wheel-${this.#wheelTurns++}`, actions });
  }

  #moveTo(x, y) {
    this.#at = { x: Math.round(x), y: Math.round(y) };
    return { type: 'pointerMove', duration: 0, ...this.#at };
  }

  /** Waits until the press cannot count as the second half of a double click, as it never does in Puppeteer. */
  async #pressAfresh(actions) {
    const { x, y, time } = this.#lastPress;
    const isNear = Math.hypot(this.#at.x - x, this.#at.y - y) < DOUBLE_CLICK.distance;
    if (isNear) await sleep(Math.max(time + DOUBLE_CLICK.time - Date.now(), 0));
    await this.#point(actions);
    this.#lastPress = { ...this.#at, time: Date.now() };
  }

  #point(actions) {
    return this.#perform({ type: 'pointer', id: 'mouse', actions });
  }
}

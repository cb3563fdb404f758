// Puppeteer's `page.mouse`, over WebDriver.

const BUTTONS = { left: 0, middle: 1, right: 2 };

const down = (button) => ({ type: 'pointerDown', button: BUTTONS[button] });
const up = (button) => ({ type: 'pointerUp', button: BUTTONS[button] });

/**
 * The driver of WebKitGTK 2.50 releases the left button whichever it is asked to. So after a right click that button
 * stays down, and presses raise `mousedown` but no `pointerdown`, until the next test file gets a new browser.
 */
export class Mouse {
  #perform;
  /** Where the pointer was asked to be, and where it is. */
  #at = { x: 0, y: 0 };
  #pointer = { x: 0, y: 0 };
  #lastPress = { x: -1, y: -1 };
  /** How many pixels the pointer is below where it was asked to be, while a button is down. */
  #nudge = 0;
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
    return this.#point([...this.#aimAfresh(), down(button)]);
  }

  up({ button = 'left' } = {}) {
    this.#nudge = 0;
    return this.#point([up(button)]);
  }

  click(x, y, { button = 'left', count = 1 } = {}) {
    const clicks = Array.from({ length: count }, () => [down(button), up(button)]);
    const actions = [this.#moveTo(x, y), ...this.#aimAfresh(), ...clicks.flat()];
    this.#nudge = 0;
    return this.#point(actions);
  }

  /** WebKit takes a source's last deltas off its next ones, so each turn has a source of its own. */
  wheel({ deltaX = 0, deltaY = 0 }) {
    const actions = [{ type: 'scroll', ...this.#at, deltaX, deltaY }];
    return this.#perform({ type: 'wheel', id: `wheel-${this.#wheelTurns++}`, actions });
  }

  #moveTo(x, y) {
    this.#at = { x: Math.round(x), y: Math.round(y) };
    this.#pointer = { x: this.#at.x, y: this.#at.y + this.#nudge };
    return { type: 'pointerMove', duration: 0, ...this.#pointer };
  }

  /**
   * In Puppeteer a press is never the second half of a double click. Here one on the pixel of the last would be, after
   * any time (see driver.mjs). So it goes one pixel lower, and so does all of its drag.
   */
  #aimAfresh() {
    const { x, y } = this.#at;
    this.#nudge = Number(x === this.#lastPress.x && y === this.#lastPress.y);
    this.#lastPress = { x, y: y + this.#nudge };
    return this.#pointer.y === this.#lastPress.y ? [] : [this.#moveTo(x, y)];
  }

  #point(actions) {
    return this.#perform({ type: 'pointer', id: 'mouse', actions });
  }
}

import { isFinger, TAP_SLACK } from '../dom/touch.js';
import { clamp } from '../model/basics/values.js';
import type { View } from '../view/view.js';

const FASTEST_SCROLL = 120;
/** A finger cannot go past an edge that is also the screen's, so it counts as past from this far inside. */
const FINGER_MARGIN = 24;

/** Distances in the grid's own pixels. `x` is positive towards the end of the rows. */
interface Offsets {
  x: number;
  y: number;
}

const speedFor = (beyond: number): number =>
  clamp(Math.sign(beyond) * Math.ceil(Math.abs(beyond) / 2), -FASTEST_SCROLL, FASTEST_SCROLL);

/** Scrolls the grid while a drag is past the edge of the part that scrolls. */
export class EdgeScroll {
  readonly #view: View;
  readonly #isFinger: boolean;
  readonly #mayScroll: Record<keyof Offsets, boolean>;
  /** A drag that begins on a header or a frozen cell scrolls that way only after it has been among the others. */
  readonly #held: Offsets;

  constructor(view: View, press: MouseEvent, ways: 'both' | 'vertical' | 'horizontal' | 'none') {
    this.#view = view;
    this.#isFinger = isFinger(press);
    this.#mayScroll = { x: ways === 'both' || ways === 'horizontal', y: ways === 'both' || ways === 'vertical' };
    this.#held = this.#beyond(press);
  }

  /** Scrolls one step. Returns how far the pointer is past the edge, in each direction in which the grid moved. */
  scrollFor(event: MouseEvent): Offsets {
    const view = this.#view;
    const { viewport } = view;
    const beyond = this.#beyond(event);
    const [x, y] = [this.#step('x', beyond.x), this.#step('y', beyond.y)];
    const { top, start } = viewport;
    if (x || y) view.scrollTo(viewport.map.offset + y, start + x);
    return { x: start === viewport.start ? 0 : beyond.x, y: top === viewport.top ? 0 : beyond.y };
  }

  #step(key: keyof Offsets, beyond: number): number {
    const held = this.#held[key];
    // The range's handle may itself be in the margin, and is then pushed outwards.
    const pushesOn = this.#isFinger && held > 0 && beyond > held + TAP_SLACK;
    if (beyond * held <= 0 || pushesOn) this.#held[key] = 0;
    return this.#held[key] || !this.#mayScroll[key] ? 0 : speedFor(beyond);
  }

  #beyond({ clientX, clientY }: MouseEvent): Offsets {
    const { viewport, mount } = this.#view;
    const at = viewport.locate(clientX, clientY);
    if (!this.#isFinger) return { x: at.beyondX, y: at.beyondY };

    const margin = viewport.port.isRtl ? -FINGER_MARGIN : FINGER_MARGIN;
    const ahead = viewport.locate(clientX + margin, clientY + FINGER_MARGIN);
    const behind = viewport.locate(clientX - margin, clientY);
    const belowWindow = clientY + FINGER_MARGIN - mount.window.innerHeight;
    return {
      x: ahead.beyondX > 0 ? ahead.beyondX : Math.min(behind.beyondX, 0),
      y: at.beyondY < 0 ? at.beyondY : Math.max(ahead.beyondY, belowWindow, 0),
    };
  }
}

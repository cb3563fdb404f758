// Where things are on the screen.
import { expect } from '@open-wc/testing';
import { scrollerOf } from './grid.js';
import { isWebKit } from './input.js';

export const boxAt = (hot, row, col) => hot.getCell(row, col).getBoundingClientRect();

/** The scroller's box without its scrollbars. */
export function windowOf(hot) {
  const scroller = scrollerOf(hot);
  const { left, top } = scroller.getBoundingClientRect();
  // WebKit leaves a scrollbar on the left out of `clientLeft`.
  const isBarOnLeft = isWebKit && scroller.matches(':dir(rtl)');
  const start = left + (isBarOnLeft ? scroller.offsetWidth - scroller.clientWidth : scroller.clientLeft);
  return { top, left: start, right: start + scroller.clientWidth, bottom: top + scroller.clientHeight };
}

export const expectNear = (actual, expected) => expect(actual).to.be.closeTo(expected, 1.01);

export const isCellAt = (hot, x, y) => Boolean(hot.kit.frame.getRootNode().elementFromPoint(x, y)?.closest('td, th'));

// Seeded choices.
import { windowOf } from '../../support/geometry.js';

export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

export function pointIn(hot, below) {
  const { left, top, right, bottom } = windowOf(hot);
  return { x: left + 2 + below(right - left - 4), y: top + 2 + below(bottom - top - 4) };
}

export const KEYS = [
  ...['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'].flatMap((key) => [
    ...[key, key, `Shift+${key}`, `Control+${key}`],
    // The browser goes back and forward on Alt with an arrow alone.
    `Alt+Shift+${key}`,
  ]),
  ...['Enter', 'Enter', 'Enter', 'Shift+Enter', 'Control+Enter', 'F2', 'Escape', 'Tab', 'Shift+Tab', 'Space'],
  ...['Delete', 'Backspace', 'PageDown', 'PageUp', 'Home', 'End', 'Control+End', 'Control+Home', 'Alt+ArrowDown'],
  ...['Control+a', 'Control+c', 'Control+x', 'Control+v', 'Control+v', 'Control+z', 'Control+z', 'Control+y'],
];

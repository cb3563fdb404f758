// Real keys, a real mouse and real touches, sent by the browser's own protocol.
import { executeServerCommand } from '@web/test-runner-commands';
import { screenBoxOf } from '../../src/dom/zoom.js';

export const isChromium = 'userAgentData' in navigator;
export const isWebKit = navigator.vendor.startsWith('Apple');

/**
 * `it` for what only Chromium's protocol can do: input methods, other keyboard layouts, touch, time zones, display
 * settings, layout counts and garbage collection. Say which beside the test.
 */
export const itInChromium = isChromium ? it : it.skip;

export const itExceptInFirefox = isChromium || isWebKit ? it : it.skip;

/** Runs `[path, ...arguments]` calls on the Puppeteer page, such as `['mouse.down']`. */
export const drive = (...calls) => executeServerCommand('drive-page', calls);

export const protocol = (method, parameters = {}) => drive(['protocol', method, parameters]);

const holding = (modifiers, calls) => [
  ...modifiers.map((key) => ['keyboard.down', key]),
  ...calls,
  ...modifiers.toReversed().map((key) => ['keyboard.up', key]),
];

/** `press('Shift+ArrowDown', 'Enter')` */
export function press(...combinations) {
  // Firefox's driver knows the space bar only by its character.
  const callsFor = (keys) => holding(keys.slice(0, -1), [['keyboard.press', keys.at(-1).replace(/^Space$/, ' ')]]);
  return drive(...combinations.flatMap((combination) => callsFor(combination.split('+'))));
}

export const type = (text, delay = 0) => drive(['keyboard.type', text, { delay }]);

/** Fills the parts of the browser's date control in turn. */
export async function typeDate(...parts) {
  for (const part of parts) {
    await type(part);
    // WebKit's control does not go on to its next part by itself.
    if (isWebKit) await press('ArrowRight');
  }
}

/** The middle of an element, or a point as it is, in the top window's coordinates. */
export function pointOf(target) {
  if (!target.getBoundingClientRect) return target;
  const { left, top, width, height } = screenBoxOf(target);
  const frame = target.ownerDocument.defaultView.frameElement;
  const outer = frame?.getBoundingClientRect();
  const [x, y] =
    frame && target.ownerDocument !== document ? [outer.x + frame.clientLeft, outer.y + frame.clientTop] : [0, 0];
  return { x: x + left + width / 2, y: y + top + height / 2 };
}

export function click(target, { modifiers = [], button = 'left', count = 1 } = {}) {
  const { x, y } = pointOf(target);
  return drive(...holding(modifiers, [['mouse.click', x, y, { button, count }]]));
}

export const doubleClick = (target, options = {}) => click(target, { ...options, count: 2 });

export function moveMouse(target, steps = 1) {
  const { x, y } = pointOf(target);
  return drive(['mouse.move', x, y, { steps }]);
}

/** Presses at `from` and moves to `to`. `beforeRelease` runs while the button is still down. */
export async function drag(from, to, beforeRelease = async () => {}) {
  const end = pointOf(to);
  await moveMouse(from);
  await drive(['mouse.down']);
  try {
    await moveMouse(end, 4);
    await beforeRelease();
  } finally {
    await drive(['mouse.up']);
  }
}

export async function wheel(target, deltaX, deltaY) {
  await moveMouse(target);
  await drive(['mouse.wheel', { deltaX, deltaY }]);
}

export function tap(target) {
  const { x, y } = pointOf(target);
  return drive(['touchscreen.tap', x, y]);
}

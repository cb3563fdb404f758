// A phone of 390 by 844 pixels with a coarse pointer, and a finger on it. WebDriver cannot touch in WebKitGTK or Firefox.
import { afterTest, createGrid, frames, sheetOf, until } from './grid.js';
import { drive, isChromium, pointOf, protocol } from './input.js';
import { itemIn, openMenu } from './menus.js';

export const PHONE = { width: 390, height: 844 };

export async function resizeScreen(size) {
  await protocol('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: true });
  await until(() => innerWidth === size.width && innerHeight === size.height);
  // Touches go by the last frame that was shown, which must have the new size.
  await frames(6);
}

/** `describe`, on the phone. */
export function describeOnPhone(title, define) {
  (isChromium ? describe : describe.skip)(title, () => {
    const meta = Object.assign(document.createElement('meta'), { name: 'viewport', content: 'width=device-width' });
    const size = { width: innerWidth, height: innerHeight };
    before(async () => {
      document.head.append(meta);
      document.body.style.margin = '0';
      await protocol('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
    });
    beforeEach(() => resizeScreen(PHONE));
    after(async () => {
      meta.remove();
      document.body.style.margin = '';
      await protocol('Emulation.setTouchEmulationEnabled', { enabled: false });
      await protocol('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor: 1, mobile: false });
    });
    define();
  });
}

/** A sheet with headers, as wide as the phone. */
export function phoneSheet(settings = {}, parent = document.body) {
  const headers = { colHeaders: true, rowHeaders: true };
  return createGrid({ data: sheetOf(60, 12), colWidths: 80, width: 390, height: 600, ...headers, ...settings }, parent)
    .hot;
}

const wait = (time) => new Promise((resolve) => setTimeout(resolve, time));

function touch(type, point, timestamp) {
  return ['protocol', 'Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [], timestamp }];
}

let lastTap = { time: 0, x: 0, y: 0 };

export async function tap(target, count = 1) {
  const point = pointOf(target);
  // Two taps that are close in place and time would be a double tap.
  const isNear = Math.hypot(point.x - lastTap.x, point.y - lastTap.y) < 100;
  if (isNear) await wait(lastTap.time + 550 - Date.now());
  await frames();
  // The touches carry their own times, so that a busy machine cannot pull a double tap apart.
  const now = Date.now() / 1000;
  const taps = Array.from({ length: count }, (_, index) => [
    touch('touchStart', point, now + index * 0.06),
    touch('touchEnd', undefined, now + index * 0.06 + 0.01),
  ]);
  // Nor may it hold a finger down, which would make a long press.
  await drive(['burst', ...taps.flat()]);
  lastTap = { time: Date.now(), ...point };
  await frames(3);
}

export const doubleTap = (target) => tap(target, 2);

/** Moves a finger from one place to another in small steps. `beforeRelease` runs while it is still down. */
export async function swipe(from, to, beforeRelease = async () => {}) {
  const [start, end] = [pointOf(from), pointOf(to)];
  const at = (share) => ({ x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share });
  await frames();
  await drive(touch('touchStart', start), ...[1, 2, 3, 4, 5].map((step) => touch('touchMove', at(step / 5))));
  try {
    await frames();
    await beforeRelease();
  } finally {
    // After a pause, so that nothing is flung.
    await wait(150);
    await drive(touch('touchEnd'));
  }
  await frames();
}

/** Presses until the menu is there, and gives it. As on iOS, the grid hears no `contextmenu` event unless `asAndroid`. */
export async function longPress(hot, target, asAndroid = false) {
  const withhold = (event) => asAndroid || (event.stopPropagation(), event.preventDefault());
  addEventListener('contextmenu', withhold, true);
  await frames();
  await drive(touch('touchStart', pointOf(target)));
  try {
    await openMenu(hot);
  } finally {
    await drive(touch('touchEnd'));
    await frames();
    removeEventListener('contextmenu', withhold, true);
  }
  return openMenu(hot);
}

/** Holds a finger down for well over the time of a long press. */
export async function hold(target) {
  await drive(touch('touchStart', pointOf(target)));
  await wait(900);
  await drive(touch('touchEnd'));
  await frames();
}

/** Runs a command of the long-press menu. */
export const command = async (hot, target, name) => tap(itemIn(await longPress(hot, target), name));

export const handleOf = (hot) =>
  until(() => [...hot.kit.frame.querySelectorAll('.ht-touch-handle')].find((handle) => handle.checkVisibility()));

/** A button that shows, by its text, once it has been placed. */
export async function buttonNamed(hot, name) {
  const isIt = (button) =>
    button.textContent === name &&
    button.checkVisibility() &&
    getComputedStyle(button).getPropertyValue('--ht-available-height');
  const button = await until(() => [...hot.rootElement.querySelectorAll('button')].find(isIt), `a button "${name}"`);
  await frames(3);
  return button;
}

/** Types as an on-screen keyboard does, with no key events. */
export const insertText = (text) => protocol('Input.insertText', { text });

/** No driver raises a keyboard. This shrinks the visual viewport as one does, and leaves the window's own size. */
export function raiseKeyboard(height = 400) {
  Object.defineProperty(visualViewport, 'height', { configurable: true, value: PHONE.height - height });
  afterTest(() => delete visualViewport.height);
  visualViewport.dispatchEvent(new Event('resize'));
}

export function isOnScreen(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  const isAcross = left >= offsetLeft - 1 && right <= offsetLeft + width + 1;
  const isDown = top >= offsetTop - 1 && bottom <= offsetTop + height + 1;
  return isAcross && isDown && element.checkVisibility({ opacityProperty: true });
}

export function overlap(one, other) {
  const [a, b] = [one.getBoundingClientRect(), other.getBoundingClientRect()];
  return a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
}

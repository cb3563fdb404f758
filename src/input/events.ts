/** Whether the key belongs to an input method. Safari ends a composition first and sends its last key as 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/**
 * WebKit on Linux has no name for Shift+Tab. The event itself is given one, so that menus, popups, hooks and custom
 * editors all see the same key in every browser.
 */
export function nameShiftTab(event: KeyboardEvent): void {
  if (event.key === 'Unidentified' && event.code === 'Tab') Object.defineProperty(event, 'key', { value: 'Tab' });
}

/**
 * Whether the key is sure to type a character. On Windows, AltGr arrives as Control and Alt. With Alt alone only the
 * system knows, and what it types arrives through `TextEntry`.
 */
export function typesCharacter(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, altKey, metaKey } = event;
  if ([...key].length !== 1 || metaKey) return false;
  return event.getModifierState('AltGraph') || (ctrlKey ? altKey && !/[a-z\d ]/i.test(key) : !altKey);
}

/**
 * Runs hooks that may take an event from the grid, by returning `false` or by stopping its immediate propagation.
 * The event itself goes on, so that the page and the focused control still get it.
 */
export function isTakenBy(event: Event, runHooks: () => unknown): boolean {
  let isStopped = false;
  event.stopImmediatePropagation = () => void (isStopped = true);
  try {
    const answer = runHooks();
    return isStopped || answer === false || Reflect.get(event, 'isImmediatePropagationEnabled') === false;
  } finally {
    Reflect.deleteProperty(event, 'stopImmediatePropagation');
  }
}

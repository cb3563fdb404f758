/** Whether the key belongs to an input method. Safari ends a composition first and sends its last key as 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Whether the key types a character. AltGr arrives as Control and Alt on Windows, and Option as Alt on a Mac. */
export function typesCharacter(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, altKey, metaKey } = event;
  if ([...key].length !== 1 || metaKey) return false;
  return ctrlKey === altKey || event.getModifierState('AltGraph') || (altKey && !/[a-z\d]/i.test(key));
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

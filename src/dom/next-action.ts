/** Calls `end` once: at the next key or press in an element, when the focus moves in it, or when the result is aborted. */
export function endAtNextAction(element: HTMLElement, end: () => void): AbortController {
  const life = new AbortController();
  life.signal.addEventListener('abort', end);
  for (const type of ['keydown', 'pointerdown', 'focusout'])
    element.addEventListener(type, () => life.abort(), { signal: life.signal, capture: true });
  return life;
}

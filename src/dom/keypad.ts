/**
 * Makes the keypad's decimal key type `markOf()` in a field, whatever the keyboard's layout gives. It returns a function
 * to call with a key that went down elsewhere and is about to be typed here.
 */
export function localizeKeypad(
  field: HTMLInputElement | HTMLTextAreaElement,
  markOf: () => string,
): (event: Event | undefined) => void {
  let isDecimalKey = false;
  const noteKey = (event: Event | undefined): void => {
    isDecimalKey = (event as KeyboardEvent | undefined)?.code === 'NumpadDecimal';
  };
  field.addEventListener('keydown', noteKey);
  field.addEventListener('keyup', () => noteKey(undefined));
  // The character is replaced once it is in, since not every browser tells the field beforehand.
  field.addEventListener('input', (event) => {
    const { data } = event as InputEvent;
    const caret = field.selectionStart;
    if (!isDecimalKey || !caret || (data !== '.' && data !== ',') || data === markOf()) return;
    field.setRangeText(markOf(), caret - 1, caret, 'end');
  });
  return noteKey;
}

// Puppeteer's `page.keyboard`, over WebDriver.

const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => [`F${index + 1}`, String.fromCharCode(0xe031 + index)]);

/** WebDriver names a key by a character of the private use area. */
const NAMED_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  NumpadDecimal: '\uE028',
  Meta: '\uE03D',
  ...Object.fromEntries(FUNCTION_KEYS),
};

/** WebKit types the other character of these keys unless Shift is held. */
const SHIFTED = /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/;

function valueOf(key) {
  const value = NAMED_KEYS[key] ?? key;
  if ([...value].length !== 1) throw new Error(`WebDriver has no key "${key}".`);
  return value;
}

const down = (key) => ({ type: 'keyDown', value: valueOf(key) });
const up = (key) => ({ type: 'keyUp', value: valueOf(key) });

export class Keyboard {
  #perform;
  #held = new Set();

  constructor(perform) {
    this.#perform = (actions) => perform({ type: 'key', id: 'keyboard', actions });
  }

  down(key) {
    this.#held.add(key);
    return this.#perform([down(key)]);
  }

  up(key) {
    this.#held.delete(key);
    return this.#perform([up(key)]);
  }

  press(key) {
    return this.#perform(this.#stroke(key));
  }

  type(text, { delay = 0 } = {}) {
    const pause = delay ? [{ type: 'pause', duration: delay }] : [];
    return this.#perform([...text].flatMap((character) => [...this.#stroke(character), ...pause]));
  }

  #stroke(key) {
    const stroke = [down(key), up(key)];
    return SHIFTED.test(key) && !this.#held.size ? [down('Shift'), ...stroke, up('Shift')] : stroke;
  }
}

// What an expression may read and call. Every step from one value to another goes through here.
import type { CellValue } from '../../api/data.js';

const INTERNAL = /^(constructor|prototype|__\w+__)$/;
const NODE_OBJECTS = /^(value|valueAsDate|dataset|files|validity|selectedOptions)$/;
/** The built-in methods that change no data and lead nowhere. */
const SAFE_METHODS =
  /^(to[A-Z]\w+|get(UTC)?(FullYear|Month|Date|Day|Hours|Minutes|Seconds|Time)|get|has|at|charAt|concat|includes|(i|lastI)ndexOf|(starts|ends)With|slice|substring|split|join|flat|trim(Start|End)?|pad(Start|End)|repeat|replace(All)?|localeCompare|map|filter|find|some|every|test|preventDefault|stop(Immediate)?Propagation|focus|blur|select|showPicker)$/;

export const isInternal = (key: string): boolean => INTERNAL.test(key);

const isObject = (value: unknown): value is Record<string, CellValue> => typeof value === 'object' && value !== null;
const isNode = (value: unknown): boolean => isObject(value) && 'ownerDocument' in value && 'cloneNode' in value;

/** `value`, unless it is a window or a document. */
export function admit(value: CellValue): CellValue {
  return isObject(value) && (value.window === value || (value.nodeType === 9 && isNode(value))) ? undefined : value;
}

/** `key` must not be internal. A member of nothing is nothing, since any cell may be empty. */
export function member(owner: CellValue, key: string, isCalled: boolean): CellValue {
  if (owner == null || typeof owner === 'function') return undefined;
  const value = owner[key];
  if (typeof value === 'function') {
    // A built-in method is never a value: `map` could apply it to anything.
    if (isCalled && SAFE_METHODS.test(key)) return value;
    const isAuthors = Object.hasOwn(owner, key) || !/\[native code]\s*}$/.test(String(value));
    return isAuthors && !isNode(owner) ? value : undefined;
  }
  if (!isObject(value)) return value;
  // From a node there is a way to the whole page, so it gives only its own state.
  return isNode(owner) && !NODE_OBJECTS.test(key) ? undefined : admit(value);
}

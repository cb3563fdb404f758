import type { CellValue } from '../../api/data.js';
import { stringify } from '../../kit/index.js';
import { declarationsIn } from './declarations.js';
import { parseExpression, parseText, warn, type Expression, type Scope, type Site } from './expression.js';
import type { Attribute } from './markup.js';
import { canBind, urlTest } from './safety.js';

/** Brings a part of the DOM up to date. `restores` also undoes what a person changed in a bound control. */
export type Update = (scope: Scope, restores?: boolean) => void;
export type Report = (error: unknown) => void;
/** Sets one attribute of a template up on a new element. */
export type Binding = (element: HTMLElement, report: Report) => Update | void;

type Write = (value: CellValue) => void;

const UNWRITTEN = Symbol();

export const isBound = (source: string): boolean => source.includes('{{');

/** An expression that stands alone keeps the type of its value. */
export function interpolate(source: string, site: Site): Expression {
  const pieces = parseText(source, site);
  if (pieces.length === 1 && typeof pieces[0] !== 'string') return pieces[0];
  return (scope) => {
    let text = '';
    for (const piece of pieces) text += typeof piece === 'string' ? piece : stringify(piece(scope));
    return text;
  };
}

export function whenChanged(read: Expression, write: Write): Update {
  let written: unknown = UNWRITTEN;
  return (scope) => {
    const value = read(scope);
    if (Object.is(value, written)) return;
    write(value);
    written = value;
  };
}

/** For state that a person can change too. While they type, a new value waits until they leave the field. */
function whenNotTyping(control: HTMLElement, read: Expression, write: Write): Update {
  let isTyping = false;
  let isDue = true;
  let value: unknown;
  let choices: string | undefined;
  const flush = (): void => {
    if (!isDue || isTyping) return;
    isDue = false;
    write(value);
    // The reset of a form around the grid goes back to these.
    const input = control as HTMLInputElement;
    if (control.matches('input,textarea'))
      Object.assign(input, { defaultValue: input.value, defaultChecked: input.checked });
    for (const option of control.querySelectorAll('option')) option.defaultSelected = option.selected;
  };
  control.addEventListener('input', () => (isTyping = control.matches(':read-write:focus')), true);
  control.addEventListener('change', () => (isTyping = false), true);
  control.addEventListener('blur', () => {
    isTyping = false;
    flush();
  });
  return (scope, restores) => {
    const { options } = control as HTMLSelectElement;
    const [oldValue, oldChoices] = [value, choices];
    value = read(scope);
    choices = options && Array.from(options, (option) => option.value).join();
    isDue ||= restores || !Object.is(value, oldValue) || choices !== oldChoices;
    flush();
  };
}

function writeAttribute(element: Element, name: string, text: string | null, namespace: string | null): void {
  if (text === null) element.removeAttribute(name);
  else if (namespace) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
}

function bindEvent(type: string, source: string, site: Site): Binding {
  const run = parseExpression(source, { ...site, names: [...site.names, 'event'] }, true);
  return (element, report) => {
    let latest: Scope;
    element.addEventListener(type, (event) => {
      try {
        run({ ...latest, event });
      } catch (error) {
        report(error);
      }
    });
    return (scope) => void (latest = scope);
  };
}

/** A strict CSP forbids the attribute but not CSSOM. One property at a time, a value cannot add a declaration. */
function bindStyle(source: string, site: Site): Binding {
  if (!isBound(source)) return ({ style }) => void (style.cssText = source);
  const declarations = declarationsIn(source);
  if (!declarations) {
    const read = interpolate(source, site);
    return ({ style }) => whenChanged(read, (css) => (style.cssText = stringify(css)));
  }
  const reads = declarations.map(({ value }) => interpolate(value, site));
  return ({ style }) => {
    const written: string[] = [];
    return (scope) => {
      let hasChanged = false;
      declarations.forEach(({ name, priority }, index) => {
        const value = stringify(reads[index](scope));
        // A shorthand resets the properties after it, so those are written again.
        hasChanged ||= value !== written[index];
        if (!hasChanged) return;
        // An invalid value is ignored, which would leave that of another record.
        style.removeProperty(name);
        style.setProperty(name, (written[index] = value), priority);
      });
    };
  };
}

export function compileAttribute(tag: string, [written, source, namespace]: Attribute, site: Site): Binding {
  const [, sigil, bare] = /^([@?.]?)(.*)/s.exec(written)!;
  if (sigil === '@') return bindEvent(bare, source, site);
  if (written === 'style') return bindStyle(source, site);
  if (!sigil && !isBound(source)) return (element) => writeAttribute(element, bare, source, namespace);

  const isProperty = sigil === '.';
  const name = isProperty ? bare.replace(/-(.)/g, (_, letter) => letter.toUpperCase()) : bare;
  const given = sigil === '?' ? parseExpression(source, site) : interpolate(source, site);
  if (!canBind(tag, name, isProperty)) return (warn(site, written, 'is left out, as data could become code'), () => {});

  const isUnsafe = urlTest(tag, name);
  const isState = /^(input (value|checked)|(select|textarea) value|option selected)$/.test(`${tag} ${name}`);
  const read: Expression = (scope) => {
    const value = given(scope);
    if (sigil === '?') return value ? '' : null;
    return isProperty ? value : value == null ? null : stringify(value);
  };

  return (element) => {
    const properties = element as unknown as Scope;
    const write: Write = (wanted) => {
      const value = isUnsafe?.(wanted) ? null : wanted;
      // A built-in element would take null for the URL "null".
      const isAbsent = isUnsafe && value == null && !tag.includes('-');
      if (!isProperty || isAbsent) writeAttribute(element, name, value ?? null, namespace);
      else if (!isState) properties[name] = value;
      if (!isState) return;
      const state = name === 'value' ? stringify(value) : isProperty ? Boolean(value) : value !== null;
      if (properties[name] !== state) properties[name] = state;
    };
    return isState ? whenNotTyping(element, read, write) : whenChanged(read, write);
  };
}

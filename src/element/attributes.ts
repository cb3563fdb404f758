import type { GridSettings } from '../api/settings.js';
import { badValue } from '../model/basics/errors.js';

/** HTML's own attributes, the element's own, and those that frameworks add. */
const NOT_SETTINGS =
  /^(id|class|style|slot|(export)?parts?|is|hidden|inert|lang|dir|title|role|tabindex|name|form|src|light-dom|key|ref)$|^(on[a-z]+$|aria-(?!label$)|data-(?!schema$|dot-notation$)|ng-|v-|[^a-z])/;
/** Settings that are text, whatever the text looks like. */
const TEXT_SETTINGS =
  /^(header|formula|placeholder|locale|ariaLabel|invalidMessage|defaultDate|minDate|maxDate|quickFilter|stateKey|\w*[cC]lassName)$/;

/** The same text must give the same object, or JSON data would be loaded anew at each update. */
const parsed = new WeakMap<Attr, { text: string; value: unknown }>();

function parse(attribute: string, setting: string, text: string): unknown {
  if (TEXT_SETTINGS.test(setting)) return text;
  if (text === '' || text === 'true' || (text === attribute && text === 'readonly')) return true;
  if (text === 'false') return false;
  if (String(Number(text)) === text) return Number(text);
  if (!/^\s*(\{\s*["}]|\[\s*([\]"[{\d-]|true|false|null)|[{[]\s*\w*\s*[:'])/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch {
    throw badValue(`the ${attribute} attribute`, text, 'valid JSON');
  }
}

/**
 * The settings that an element's attributes give: `row-headers` is `rowHeaders: true`. A value is a boolean, a number
 * or JSON if it reads as one, and else text. So the settings of any plugin or cell type work, with no list of them.
 */
export function settingsInAttributes(element: Element): GridSettings {
  const settings: GridSettings = {};
  for (const attribute of element.attributes) {
    const { name, value } = attribute;
    if (NOT_SETTINGS.test(name)) continue;
    const setting =
      name === 'readonly' ? 'readOnly' : name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
    if (parsed.get(attribute)?.text !== value)
      parsed.set(attribute, { text: value, value: parse(name, setting, value) });
    settings[setting] = parsed.get(attribute)?.value;
  }
  return settings;
}

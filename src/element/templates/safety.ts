// Where data may not go, as it would become markup or code there.
import { isInternal } from './reach.js';

const CODE_TAGS = /^(script|style|link|base|meta)$/;
const MARKUP_NAMES = /^(innerHTML|outer(HTML|Text)|srcdoc|attributeName)$/i;
const URL_PARTS = /^(protocol|host|hostname|pathname|search|hash)$/;
const URL_NAMES = /^((.+:)?href|src|(form)?action)$/i;
const MEDIA_TAGS = /^(img|image|source|track|audio|video)$/;

/** Whether the text of such an element is code. */
export const holdsCode = (tag: string): boolean => CODE_TAGS.test(tag);

export function canBind(tag: string, name: string, isProperty: boolean): boolean {
  if (holdsCode(tag) || MARKUP_NAMES.test(name) || isInternal(name)) return false;
  if (!isProperty) return !/^on/i.test(name);
  // A link's URL could be made a script piece by piece.
  return !/^on[a-z]/.test(name) && !(/^(a|area)$/.test(tag) && URL_PARTS.test(name));
}

/** If `name` takes a URL, a test for the values that it must not get. */
export function urlTest(tag: string, name: string): ((value: unknown) => boolean) | undefined {
  // An SVG animation can give any of its values to an `href`.
  const isAnimation = /^(set|animate)$/.test(tag);
  if (!isAnimation && !URL_NAMES.test(name) && !(tag === 'object' && name === 'data')) return undefined;
  const schemes = `(javascript|vbscript${MEDIA_TAGS.test(tag) ? '' : '|data'}):`;
  const pattern = new RegExp(`${isAnimation ? '(^|;)' : '^'}${schemes}`, 'i');
  // Browsers skip white space and control characters in a scheme.
  return (value) => pattern.test(String(value).replace(/[^!-~]/g, ''));
}

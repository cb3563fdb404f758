// The named characters of HTML that word processors and mail programs write. Asking the browser would need markup to be
// parsed, which a page's Trusted Types may forbid.

/** The names of the characters from U+00A1 on, in order. */
const LATIN_1 = `iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro
  para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave
  Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc
  Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc
  iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

const OTHERS = `euro € ndash – mdash — minus − lsquo ‘ rsquo ’ sbquo ‚ ldquo “ rdquo ” bdquo „ hellip … bull • permil ‰
  trade ™ le ≤ ge ≥ ne ≠ larr ← rarr → OElig Œ oelig œ Scaron Š scaron š`;

const CHARACTERS = new Map([
  ...LATIN_1.split(/\s+/).map((name, index) => [name, String.fromCharCode(0xa1 + index)] as const),
  ...[...OTHERS.matchAll(/(\w+) (\S)/g)].map(([, name, character]) => [name, character] as const),
  ...['ensp', 'emsp', 'thinsp'].map((name) => [name, ' '] as const),
]);

/** It leaves `&lt;`, `&amp;` and their like, so what it gives is still the same HTML. */
export const withEntitiesDecoded = (html: string): string =>
  html.replace(/&(\w+);/g, (whole, name: string) => CHARACTERS.get(name) ?? whole);

// Reads the `style` of a template, in one pass. A regular expression would search again after each opening that is never closed.

export interface Declaration {
  name: string;
  value: string;
  priority: 'important' | '';
}

/** A semicolon between an opening and its closing ends no declaration. */
const CLOSINGS = [
  ['{{', '}}'],
  ['"', '"'],
  ["'", "'"],
  ['(', ')'],
] as const;

function splitAtSemicolons(style: string): string[] {
  const closings = new Map<string, string>(CLOSINGS);
  const marks = /{{|["'(;]/g;
  const parts: string[] = [];
  let start = 0;
  for (let match = marks.exec(style); match; match = marks.exec(style)) {
    const [mark] = match;
    if (mark === ';') {
      parts.push(style.slice(start, match.index));
      start = marks.lastIndex;
    }
    const closing = closings.get(mark);
    if (!closing) continue;
    const end = style.indexOf(closing, marks.lastIndex);
    // What does not close this opening closes no later one either.
    if (end < 0) closings.delete(mark);
    else marks.lastIndex = end + closing.length;
  }
  return [...parts, style.slice(start)];
}

function declarationIn(text: string): Declaration | undefined {
  const [start, name] = /^([\w-]+)\s*:/.exec(text) ?? [];
  if (!start) return undefined;
  const rest = text.slice(start.length);
  const value = rest.replace(/!important$/, '');
  return { name, value, priority: value === rest ? '' : 'important' };
}

/** Gives `undefined` if a part of the style names no property, as where an expression stands for whole declarations. */
export function declarationsIn(style: string): Declaration[] | undefined {
  const parts = splitAtSemicolons(style).map((part) => part.trim());
  const declarations = parts.filter(Boolean).map(declarationIn);
  return declarations.every((declaration) => declaration !== undefined) ? declarations : undefined;
}

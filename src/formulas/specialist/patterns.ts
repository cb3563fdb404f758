// Regular expressions run on RE2, whose time is linear in the text. With the browser's own, one cell could hang the page.
import { RE2JS } from 're2js';
import { fn, type Functions } from '../functions/define.js';
import { joinTexts } from '../functions/text.js';
import { spend } from '../values/effort.js';
import { NA, need, VALUE } from '../values/errors.js';
import { Matrix } from '../values/value.js';

interface Match {
  start: number;
  end: number;
  /** The whole match, and then its groups. */
  groups: string[];
}

/** A column of formulas mostly has one pattern. */
let last: { key: string; expression: RE2JS } | undefined;

function compile(pattern: string, ignoresCase: boolean): RE2JS {
  const key = `${ignoresCase} ${pattern}`;
  try {
    if (last?.key !== key) last = { key, expression: RE2JS.compile(pattern, ignoresCase ? RE2JS.CASE_INSENSITIVE : 0) };
    return last.expression;
  } catch {
    throw VALUE;
  }
}

function matchesIn(text: string, pattern: string, ignoresCase = false, most = Infinity): Match[] {
  const matcher = compile(pattern, ignoresCase).matcher(text);
  const matches: Match[] = [];
  while (matches.length < most && matcher.find()) {
    spend(matcher.groupCount() + 1);
    const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, index) => matcher.group(index) ?? '');
    matches.push({ start: matcher.start(), end: matcher.end(), groups });
  }
  return matches;
}

export const patterns: Functions = {
  REGEXTEST: fn(
    'text: text, pattern: text, ignore_case?: bool',
    (text, pattern, ignoresCase) => matchesIn(text, pattern, ignoresCase, 1).length > 0,
  ),
  // The modes give the first match, all matches, and the groups of the first.
  REGEXEXTRACT: fn(
    'text: text, pattern: text, mode?: int, ignore_case?: bool',
    (text, pattern, mode = 0, ignoresCase) => {
      need(mode >= 0 && mode <= 2, VALUE);
      const matches = matchesIn(text, pattern, ignoresCase, mode === 1 ? Infinity : 1);
      need(matches.length, NA);
      return Matrix.ofRows([mode === 2 ? matches[0].groups.slice(1) : matches.map(({ groups }) => groups[0])]);
    },
  ),
  REGEXREPLACE: fn(
    'text: text, pattern: text, replacement: text, occurrence?: int, ignore_case?: bool',
    (text, pattern, replacement, occurrence = 0, ignoresCase) => {
      const all = matchesIn(text, pattern, ignoresCase);
      const only = all.at(occurrence > 0 ? occurrence - 1 : occurrence);
      const matches = occurrence ? all.filter((match) => match === only) : all;
      const kept = [...matches, undefined].map((match, index) => text.slice(matches[index - 1]?.end, match?.start));
      // The odd pieces are the numbers of groups.
      const pieces = replacement.split(/\$(\d+)/);
      const replacementFor = ({ groups }: Match): string =>
        joinTexts(pieces.map((piece, index) => (index % 2 ? (groups[Number(piece)] ?? '') : piece)));
      spend(matches.length * pieces.length);
      return joinTexts(kept, (index) => replacementFor(matches[index]));
    },
  ),
};

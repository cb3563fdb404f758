// Parses a small part of JavaScript into closures, so that nothing is ever evaluated as code.
import type { CellValue } from '../../api/data.js';
import { admit, isInternal, member } from './reach.js';

export type Scope = Record<string, CellValue>;
export type Expression = (scope: Scope) => CellValue;

/** What is known about the place of an expression. */
export interface Site {
  /** The names in scope. */
  names: readonly string[];
  /** Such as `the renderer template of column "score"`. */
  where: string;
}

const TOKEN =
  /\s*((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*"|[=!]==?|[<>]=|&&|\|\||\?\?|\*\*|\+\+|--|\?\.(?!\d)|\S|$)/isuy;
const NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const KEYWORDS: Scope = { true: true, false: false, null: null, undefined };
const ESCAPES: Scope = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|(.))/gs;
/** Parsing and running go one call deeper with each token at worst. Each item of a list counts by itself. */
const MOST_TOKENS = 1000;
const LONGEST_QUOTE = 300;

const OPERATORS: Record<string, [precedence: number, join: (a: Expression, b: Expression) => Expression]> = {
  '??': [1, (a, b) => (scope) => a(scope) ?? b(scope)],
  '||': [1, (a, b) => (scope) => a(scope) || b(scope)],
  '&&': [2, (a, b) => (scope) => a(scope) && b(scope)],
  /* eslint-disable eqeqeq -- These are the author's operators. */
  '==': [3, (a, b) => (scope) => a(scope) == b(scope)],
  '!=': [3, (a, b) => (scope) => a(scope) != b(scope)],
  /* eslint-enable eqeqeq */
  '===': [3, (a, b) => (scope) => a(scope) === b(scope)],
  '!==': [3, (a, b) => (scope) => a(scope) !== b(scope)],
  '<': [4, (a, b) => (scope) => a(scope) < b(scope)],
  '>': [4, (a, b) => (scope) => a(scope) > b(scope)],
  '<=': [4, (a, b) => (scope) => a(scope) <= b(scope)],
  '>=': [4, (a, b) => (scope) => a(scope) >= b(scope)],
  '+': [5, (a, b) => (scope) => a(scope) + b(scope)],
  '-': [5, (a, b) => (scope) => a(scope) - b(scope)],
  '*': [6, (a, b) => (scope) => a(scope) * b(scope)],
  '/': [6, (a, b) => (scope) => a(scope) / b(scope)],
  '%': [6, (a, b) => (scope) => a(scope) % b(scope)],
  '**': [7, (a, b) => (scope) => a(scope) ** b(scope)],
};

const PREFIXES: Record<string, (operand: CellValue) => CellValue> = {
  '!': (operand) => !operand,
  '-': (operand) => -operand,
  '+': (operand) => +operand,
  typeof: (operand) => typeof operand,
};

export const isName = (text: string): boolean => NAME.test(text);
const isQuoted = (token: string): boolean => /^['"]./s.test(token);

function unquote(token: string): string {
  return token
    .slice(1, -1)
    .replace(ESCAPE, (_, byte, unit, point, char) =>
      char ? (ESCAPES[char] ?? char) : String.fromCodePoint(parseInt(byte ?? unit ?? point, 16)),
    );
}

export function templateError({ where }: Site, source: string, problem: string): Error {
  const text = source.trim();
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return new Error(`hot-grid: in ${where}, "${quote}" ${problem}.`);
}

/** Tells of a part of a template that is left out, while the rest works. */
export function warn(site: Site, source: string, problem: string): void {
  console.warn(templateError(site, source, problem).message);
}

/** Reads from `start` to the end of `source`, or with `isBraced` to `}}`. Gives the expression and where it ended. */
function parse(source: string, site: Site, start: number, isBraced: boolean, isHandler = false): [Expression, number] {
  let end = start;
  let token = '';
  let tokenCount = 0;

  function next(): string {
    if (tokenCount++ > MOST_TOKENS) throw templateError(site, source, `has more than ${MOST_TOKENS} parts in a row`);
    const taken = token;
    TOKEN.lastIndex = end;
    token = TOKEN.exec(source)![1];
    end = TOKEN.lastIndex;
    return taken;
  }

  function fail(wanted: string): never {
    throw templateError(site, source, `is malformed: expected ${wanted} but found ${token ? `"${token}"` : 'the end'}`);
  }

  const take = (wanted: string): boolean => token === wanted && Boolean(next());
  const expect = (wanted: string): boolean => take(wanted) || fail(`"${wanted}"`);
  const takeName = (wanted: string): string => (isName(token) ? next() : fail(wanted));

  function list<Item>(close: string, read: () => Item): Item[] {
    const items: Item[] = [];
    const countBefore = tokenCount;
    while (!take(close)) {
      tokenCount = countBefore;
      items.push(read());
      if (token !== close && !take(',')) fail(`"," or "${close}"`);
    }
    return items;
  }

  function variable(name: string): Expression {
    if (site.names.includes(name)) return (scope) => admit(scope[name]);
    warn(site, source, `uses "${name}", which is none of ${site.names.join(', ')}`);
    return () => undefined;
  }

  function entry(): [string, Expression] {
    const key = /^\d/.test(token) ? String(Number(next())) : isQuoted(token) ? unquote(next()) : takeName('a key');
    return [key, take(':') ? conditional() : variable(key)];
  }

  function primary(): Expression {
    if (take('(')) {
      const inner = conditional();
      expect(')');
      return inner;
    }
    if (take('[')) {
      const items = list(']', conditional);
      return (scope) => items.map((item) => item(scope));
    }
    if (take('{')) {
      const entries = list('}', entry).filter(([key]) => !isInternal(key));
      return (scope) => Object.fromEntries(entries.map(([key, value]) => [key, value(scope)]));
    }
    let literal: CellValue;
    if (isQuoted(token)) literal = unquote(next());
    else if (/^\.?\d/.test(token)) literal = Number(next());
    else if (Object.hasOwn(KEYWORDS, token)) literal = KEYWORDS[next()];
    else return variable(takeName('a value'));
    return () => literal;
  }

  /** What follows `.` or `[`. It gives `undefined` for an internal key. */
  function key(): Expression {
    if (take('[')) {
      const computed = conditional();
      expect(']');
      return (scope) => {
        const text = String(computed(scope));
        return isInternal(text) ? undefined : text;
      };
    }
    const name = takeName('a name');
    return isInternal(name) ? () => undefined : () => name;
  }

  function call(ownerOf: Expression | undefined, calleeOf: Expression, isOptional: boolean): Expression {
    const values = list(')', conditional);
    return (scope) => {
      const owner = ownerOf?.(scope);
      if (ownerOf && owner == null) return undefined;
      const named = calleeOf(scope);
      const callee = ownerOf ? named && member(owner, named, true) : named;
      if (typeof callee === 'function') {
        const given = values.map((value) => value(scope));
        return admit(callee.apply(owner, given));
      }
      if (isOptional) return undefined;
      throw templateError(
        site,
        source,
        `calls ${(ownerOf && named) || 'something'}, which is not a function it can use`,
      );
    };
  }

  function postfix(): Expression {
    let result = primary();
    let access: [owner: Expression, key: Expression] | undefined;
    for (;;) {
      const isOptional = take('?.');
      if (take('(')) {
        result = call(access?.[0], access?.[1] ?? result, isOptional);
        access = undefined;
      } else if (isOptional || token === '[' || take('.')) {
        const [ownerOf, keyOf] = (access = [result, key()]);
        result = (scope) => {
          const owner = ownerOf(scope);
          const name = keyOf(scope);
          return name === undefined ? name : member(owner, name, false);
        };
      } else return result;
    }
  }

  function unary(): Expression {
    if (!Object.hasOwn(PREFIXES, token)) return postfix();
    const apply = PREFIXES[next()];
    const operand = unary();
    return (scope) => apply(operand(scope));
  }

  function binary(above: number): Expression {
    let left = unary();
    while (OPERATORS[token]?.[0] > above) {
      const [precedence, join] = OPERATORS[token];
      left = join(left, binary(next() === '**' ? precedence - 1 : precedence));
    }
    return left;
  }

  function conditional(): Expression {
    const test = binary(0);
    if (!take('?')) return test;
    const yes = conditional();
    expect(':');
    const no = conditional();
    return (scope) => (test(scope) ? yes(scope) : no(scope));
  }

  next();
  const statements = [conditional()];
  while (isHandler && take(';') && token && token !== '}') statements.push(conditional());
  if (isBraced ? token !== '}' || source[end] !== '}' : token) fail(isBraced ? '"}}"' : 'the end');
  return [isHandler ? (scope) => statements.forEach((run) => run(scope)) : statements[0], end + 1];
}

/** An attribute that is one expression, with or without `{{ }}`. A handler may have several, with `;` between. */
export function parseExpression(source: string, site: Site, isHandler = false): Expression {
  return parse(source.replace(/^\s*{{(.*)}}\s*$/s, '$1'), site, 0, false, isHandler)[0];
}

/** Text with `{{ }}` in it, as its pieces in order. */
export function parseText(source: string, site: Site): (string | Expression)[] {
  const pieces: (string | Expression)[] = [];
  let from = 0;
  for (let open; (open = source.indexOf('{{', from)) >= 0;) {
    const [expression, end] = parse(source, site, open + 2, true);
    pieces.push(source.slice(from, open), expression);
    from = end;
  }
  return [...pieces, source.slice(from)].filter(Boolean);
}

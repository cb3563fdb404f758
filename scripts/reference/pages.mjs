// The reference pages, from the doc comments.
import ts from 'typescript';
import {
  checker,
  exported,
  membersOf,
  membersOfExport,
  oneLine,
  print,
  summaryOf,
  tagsOf,
  typeTextOf,
} from './declarations.mjs';
import { functionsBySubject } from './functions.mjs';
import { namedTags } from './manifest.mjs';
import { phrases } from './phrases.mjs';
import { tokens } from './tokens.mjs';

const code = (text) => (text ? `\`${text}\`` : '');
const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
const table = (heads, rows) => [line(heads), line(heads.map(() => '---')), ...rows.map(line)].join('\n');
const section = (title, ...parts) => [`## ${title}`, ...parts].join('\n\n');
const page = (title, ...parts) =>
  `<!-- \`npm run reference\` writes this page from the source. -->\n\n# ${title}\n\n${parts.join('\n\n')}\n`;
const byName = (symbols) => symbols.toSorted((a, b) => (a.name < b.name ? -1 : 1));

/** The members that an interface has itself, with those that features add to it. */
const ownMembers = (name) =>
  byName(membersOfExport(name).filter(({ declarations }) => declarations[0].parent.name.text === name));

function settings() {
  const defaultOf = (symbol) =>
    tagsOf(symbol, 'default')
      .map((text) => (/^[a-z]+ [a-z]/i.test(text) ? text : code(text)))
      .join();
  const rows = (name) =>
    ownMembers(name).map((symbol) => [
      code(symbol.name),
      code(typeTextOf(symbol)),
      defaultOf(symbol),
      summaryOf(symbol),
    ]);
  const list = (name) => table(['Setting', 'Type', 'Default', 'What it does'], rows(name));
  return page(
    'Settings',
    '[Data and settings](../data.md#settings) says how the levels combine. Each [hook](hooks.md) is a setting too.',
    section('Of the grid', list('GridSettings')),
    section('Of a column', list('ColumnSettings')),
    section('Of the grid, a column or a cell', list('CellSettings')),
  );
}

function memberTable(members) {
  const signatures = (symbol) =>
    symbol.declarations
      .filter((node) => !ts.isSetAccessor(node))
      .map((node) =>
        ts.isGetAccessor(node) || ts.isPropertyDeclaration(node)
          ? `${symbol.name}: ${typeTextOf(symbol)}`
          : oneLine(print(node)),
      )
      .map((text) => code(text.replace(/import\("[^"]*"\)\./g, '')));
  return table(
    ['Member', 'What it does'],
    members.map((symbol) => [signatures(symbol).join('<br>'), summaryOf(symbol)]),
  );
}

function methods() {
  const members = membersOfExport('Grid');
  // A member with `@section` is the first of its subject.
  const subjects = [];
  for (const member of members) {
    const [title] = tagsOf(member, 'section');
    if (title) subjects.push({ title, members: [] });
    subjects.at(-1).members.push(member);
  }
  const ofProperty = (symbol) => membersOf(checker.getTypeOfSymbol(symbol));
  const common = membersOfExport('BasePlugin');
  const isOwn = (symbol) => !common.some(({ name }) => name === symbol.name);
  return page(
    'Methods',
    'These are on `Grid`, which is `hot` on the element. Indexes are visual unless their name says `source`.',
    ...subjects.map(({ title, members }) => section(title, memberTable(members))),
    ...byName(membersOfExport('Plugins'))
      .filter((plugin) => ofProperty(plugin).some(isOwn))
      .map((plugin) => section(code(`getPlugin('${plugin.name}')`), memberTable(ofProperty(plugin).filter(isOwn)))),
    section('`hot.kit`', memberTable(ofProperty(members.find(({ name }) => name === 'kit')))),
  );
}

function hooks() {
  const parameters = (symbol) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()[0]
      .parameters.map(({ name }) => name);
  const rows = byName(membersOfExport('Hooks')).map((symbol) => [
    code(`${symbol.name}(${parameters(symbol).join(', ')})`),
    summaryOf(symbol),
  ]);
  return page(
    'Hooks',
    'Give a hook as a setting or to `hot.addHook`. It runs with the grid as `this`, and its indexes are visual. Most `before` hooks stop what they announce by returning `false`.',
    table(['Hook', 'When it runs'], rows),
  );
}

function element() {
  const detail = (symbol) => code(typeTextOf(symbol).replace(/^CustomEvent<(.*)>$/, '$1'));
  const named = (tag) => namedTags(exported('HotGrid'), tag).map(({ name, description }) => [code(name), description]);
  return page(
    'Events, parts and tokens',
    section(
      'Events',
      'All bubble and are composed. A `HotCell` is `{ row, col, prop, record }`, and a `HotChange` adds `oldValue` and `newValue`.',
      table(
        ['Event', '`detail`', 'When'],
        membersOfExport('HotGridEventMap').map((symbol) => [code(symbol.name), detail(symbol), summaryOf(symbol)]),
      ),
    ),
    section(
      'Parts',
      'Menus, calendars and other popups are in the page’s DOM, where plain selectors reach them.',
      table(['Part', 'What it is'], named('csspart')),
    ),
    section(
      'Tokens',
      'Set a token on the grid or anywhere above it. A derived default follows the other tokens.',
      table(
        ['Token', 'Default', 'What it sets'],
        tokens().map((token) => [
          code(token.name),
          token.default === 'derived' ? 'derived' : code(token.default),
          token.description,
        ]),
      ),
    ),
  );
}

function builtInText() {
  const subjects = [...new Set(phrases().map(({ subject }) => subject))];
  const list = (wanted) =>
    phrases().flatMap(({ subject, english }) => (subject === wanted ? `- ${code(english)}` : []));
  return page(
    'Built-in text',
    'These are the keys of the `phrases` setting. A replacement may use the `{names}` of its key, in any order.',
    "```js\ngrid.settings = { phrases: { Undo: 'Rückgängig', 'Sorted by {columns}': 'Nach {columns} sortiert' } };\n```",
    'The names of months and days follow the `locale` setting. Error messages and warnings about a file are always in English.',
    ...subjects.map((subject) => section(subject, list(subject).join('\n'))),
  );
}

function functions() {
  const subjects = functionsBySubject();
  const count = subjects.flatMap(({ calls }) => calls).length;
  return page(
    'Functions',
    `[Formulas](../formulas.md) have these ${count} functions, which work as Excel's do. A parameter in brackets may be left out, and one with … repeats.`,
    ...subjects.map(({ subject, calls }) => section(subject, calls.map((call) => `- ${code(call)}`).join('\n'))),
  );
}

export const PAGES = { functions, settings, methods, hooks, element, phrases: builtInText };

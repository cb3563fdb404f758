import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';

const [{ declarations, exports }] = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8')).modules;
const [grid, column] = declarations;
const namesOf = (list) => list.map(({ name }) => name).sort();
const assertHas = (list, names) =>
  assert.deepEqual(
    names.filter((name) => !namesOf(list).includes(name)),
    [],
  );

const source = readdirSync('src', { recursive: true })
  .filter((path) => /\.(ts|css)$/.test(path))
  .map((path) => readFileSync(`src/${path}`, 'utf8'))
  .join('\n');
const inSource = (pattern) => [
  ...new Set([...source.matchAll(pattern)].flatMap(([, names]) => names.trim().split(' '))),
];

describe('the custom elements manifest', () => {
  it('defines the tags', () => {
    assert.deepEqual([grid.tagName, column.tagName], ['hot-grid', 'hot-column']);
    assert.deepEqual(namesOf(exports), [
      'HotColumn',
      'HotColumnGroup',
      'HotGrid',
      'hot-column',
      'hot-column-group',
      'hot-grid',
    ]);
  });

  it("lists the elements' own attributes and those of settings, each once, and no hook", () => {
    assertHas(grid.attributes, ['src', 'name', 'light-dom', 'row-headers', 'column-sorting', 'height', 'theme']);
    assertHas(column.attributes, ['data', 'header', 'width', 'type', 'render-format']);
    for (const { attributes } of declarations) assert.equal(new Set(namesOf(attributes)).size, attributes.length);
    assert.ok(!namesOf(grid.attributes).includes('after-change'));
  });

  it('lists the properties and slots', () => {
    assertHas(grid.members, ['data', 'columns', 'settings', 'hot', 'src', 'loadFile', 'checkValidity']);
    assertHas(column.members, ['settings']);
    assert.deepEqual(namesOf(grid.slots), [
      '',
      'bottom',
      'detail',
      'editor',
      'empty',
      'group',
      'header',
      'loading',
      'renderer',
      'summary',
      'toolbar',
      'tooltip',
      'top',
    ]);
    assert.deepEqual(namesOf(column.slots), ['editor', 'header', 'renderer']);
  });

  it('lists the events, with their types', () => {
    const names = [
      'before-change',
      'change',
      'edit-end',
      'edit-start',
      'error',
      'expand',
      'filter',
      'group',
      'invalid',
      'load',
      'rows-change',
      'select',
      'select-records',
      'sort',
    ];
    assert.deepEqual(
      namesOf(grid.events),
      names.map((name) => `hot-${name}`),
    );
    for (const { type } of grid.events) assert.match(type.text, /^CustomEvent</);
  });

  it('lists exactly the parts that the source gives', () => {
    const ways = [
      /(?:\.part\.add\(|\.part\.value = |setAttribute\(.*'part', )['`]([a-z -]+)['`$]/g,
      /\bpart="([a-z -]+)"/g,
      /\bpart=\$\{\w+ \? '([a-z -]+)'/g,
      /\.add\(\{\s+name: '([a-z-]+)',\s+place:/g,
      /createPortal\(.*, '([a-z-]+)'\)/g,
    ];
    // These are classes of cells and headers, each of which is a part.
    const byClass = ['column-group', 'detail', 'group', 'summary'];
    for (const name of byClass) assert.match(source, new RegExp(`['\` ]${name}['\` ]`));
    // A file's notice is built from its kind.
    const parts = new Set([...ways.flatMap(inSource), ...byClass, 'notice-warning']);
    // The lesser parts of a bar are named in its description.
    const lesser = grid.cssParts.flatMap(
      ({ description }) => description.match(/(?<=`)([a-z]+(-[a-z]+)+|chip)(?=`)/g) ?? [],
    );
    assert.deepEqual([...new Set([...namesOf(grid.cssParts), ...lesser])].sort(), [...parts].sort());
  });

  it('lists exactly the tokens that the styles read', () => {
    const isSetOnPopups = (name) => /^--ht-(anchor|available)-/.test(name);
    const tokens = inSource(/var\(\s*(--ht-[a-z-]+)/g).filter((name) => !isSetOnPopups(name));
    assert.deepEqual(namesOf(grid.cssProperties), tokens.sort());
  });

  it('describes all that it lists', () => {
    const listed = declarations.flatMap((element) => Object.values(element).filter(Array.isArray).flat());
    assert.deepEqual(namesOf(listed.filter(({ description }) => !description)), []);
  });
});

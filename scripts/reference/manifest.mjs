// The custom elements manifest, which editors and tools read.
import ts from 'typescript';
import { exported, membersOfExport, summaryOf, tagsOf, typeTextOf } from './declarations.mjs';
import { tokens } from './tokens.mjs';

const toKebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
const described = (symbol) => ({
  name: symbol.name,
  description: summaryOf(symbol),
  type: { text: typeTextOf(symbol) },
});

/** `@slot name - What it is for.` */
export function namedTags(symbol, tag) {
  return tagsOf(symbol, tag).map((text) => {
    const [, name, description] = /^(\S*) ?- (.*)/.exec(text);
    return { name, description };
  });
}

function attributesFor(settings, more) {
  const hooks = membersOfExport('Hooks').map(({ name }) => name);
  const isFunction = ({ declarations: [{ type }] }) => !type || ts.isFunctionTypeNode(type);
  const plain = membersOfExport(settings).filter((symbol) => !hooks.includes(symbol.name) && !isFunction(symbol));
  return [...more, ...plain.map((symbol) => ({ ...described(symbol), name: toKebabCase(symbol.name) }))];
}

function element(name, rest) {
  const symbol = exported(name);
  const isMethod = (member) => member.flags & ts.SymbolFlags.Method;
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName: tagsOf(symbol, 'tagname')[0],
    description: summaryOf(symbol),
    members: membersOfExport(name)
      .filter(summaryOf)
      .map((member) =>
        isMethod(member)
          ? { kind: 'method', name: member.name, description: summaryOf(member) }
          : { kind: 'field', ...described(member) },
      ),
    slots: namedTags(symbol, 'slot'),
    ...rest,
  };
}

export function manifest() {
  const declarations = [
    element('HotGrid', {
      attributes: attributesFor('GridSettings', namedTags(exported('HotGrid'), 'attribute')),
      events: membersOfExport('HotGridEventMap').map(described),
      cssParts: namedTags(exported('HotGrid'), 'csspart'),
      cssProperties: tokens(),
    }),
    element('HotColumn', {
      attributes: attributesFor('ColumnSettings', namedTags(exported('HotColumn'), 'attribute')),
    }),
    element('HotColumnGroup', { attributes: namedTags(exported('HotColumnGroup'), 'attribute') }),
  ];
  const exports = declarations.flatMap(({ name, tagName }) => [
    { kind: 'js', name, declaration: { name } },
    { kind: 'custom-element-definition', name: tagName, declaration: { name } },
  ]);
  const module = { kind: 'javascript-module', path: 'dist/index.js', declarations, exports };
  return JSON.stringify({ schemaVersion: '2.1.0', modules: [module] });
}

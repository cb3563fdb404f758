// Turns markup into functions that build its nodes and keep them up to date.
import { stringify } from '../../kit/index.js';
import { compileAttribute, interpolate, isBound, whenChanged, type Report, type Update } from './bindings.js';
import { isName, parseExpression, templateError, warn, type Site } from './expression.js';
import type { Markup, Tag } from './markup.js';
import { isInternal } from './reach.js';
import { holdsCode } from './safety.js';

/** Appends nodes to `parent`, and adds what keeps them up to date to `updates`. */
type Build = (parent: Element | DocumentFragment, updates: Update[], report: Report) => void;

/** Makes a template's nodes. Its first update gives them to `place`, so elements connect with their properties set. */
export type Stamp = (near: Node, report: Report, place: (nodes: DocumentFragment) => void) => Update;

const MOST_REPEATS = 10_000;
/** With the spaces around it. The look behind keeps a long run of spaces from being searched more than once. */
const LINE_BREAK = /(?<! ) *\n[ \t\n]*/g;

const attributeOf = (tag: Tag, wanted: string): string | undefined =>
  tag.attributes.find(([name]) => name === wanted)?.[1];

const addText = (parent: Node, text = ''): Text => parent.appendChild(parent.ownerDocument!.createTextNode(text));

function compileText(source: string, site: Site): Build {
  if (!isBound(source)) return (parent) => source && addText(parent, source);
  const read = interpolate(source, site);
  return (parent, updates) => {
    const node = addText(parent);
    updates.push(
      whenChanged(
        (scope) => stringify(read(scope)),
        (text) => (node.data = text),
      ),
    );
  };
}

function compileElement(tag: Tag, site: Site): Build {
  const { name, namespace, attributes, children } = tag;
  if (name === 'script' || (holdsCode(name) && children.some((child) => typeof child !== 'string' || isBound(child)))) {
    warn(site, `<${name}>`, 'is left out, as data could become code');
    return () => {};
  }
  const isValue = ([attribute]: Tag['attributes'][number]): number => Number(/^\.?value$/.test(attribute));
  // A control's value is judged by its type, limits and options, so it comes after them.
  const bindings = attributes
    .toSorted((a, b) => isValue(a) - isValue(b))
    .map((attribute) => compileAttribute(name, attribute, site));
  const buildChildren = compileNodes(children, site, /^(pre|textarea)$/.test(name));
  const is = attributeOf(tag, 'is');
  return (parent, updates, report) => {
    const element = parent.ownerDocument.createElementNS(namespace, name, { is }) as HTMLElement;
    const own = bindings.map((bind) => bind(element, report));
    buildChildren(element, updates, report);
    for (const update of own) if (update) updates.push(update);
    parent.append(element);
  };
}

/** `<template if>` and `<template each>`: content that is there some number of times. */
function compileBlock(tag: Tag, site: Site): Build {
  const [condition, list, as = 'item'] = ['if', 'each', 'as'].map((name) => attributeOf(tag, name));
  if (!isName(as) || isInternal(as)) throw templateError(site, as, 'is not a name that "as" can give');
  const test = parseExpression(condition ?? 'true', site);
  const repeats = list !== undefined;
  const read = parseExpression(list ?? '1', site);
  const stamp = compile(tag.children, repeats ? { ...site, names: [...site.names, as, 'index'] } : site);

  function itemsOf(value: unknown): unknown[] {
    if (Array.isArray(value)) return value;
    if (!value) return [];
    if (typeof value !== 'number')
      return typeof value === 'object' && Symbol.iterator in value ? [...(value as Iterable<unknown>)] : [value];
    if (value > MOST_REPEATS) throw templateError(site, list!, `is ${value}, and the most repeats are ${MOST_REPEATS}`);
    return Array.from({ length: value }, (_, index) => index + 1);
  }

  return (parent, updates, report) => {
    const end = addText(parent);
    const copies: { start: Text; update: Update }[] = [];
    updates.push((scope, restores) => {
      const items = test(scope) ? itemsOf(read(scope)) : [];
      const [surplus] = copies.splice(items.length);
      while (surplus?.start.parentNode) end.previousSibling!.remove();
      for (let index = 0; index < items.length; index++) {
        if (!copies[index]) {
          const start = end.parentNode!.insertBefore(end.cloneNode() as Text, end);
          copies[index] = { start, update: stamp(end, report, (nodes) => end.before(nodes)) };
        }
        copies[index].update(repeats ? { ...scope, index, [as]: items[index] } : scope, restores);
      }
    });
  };
}

function compileNodes(markup: Markup, site: Site, keepsIndentation = false): Build {
  const builds = markup.map((node): Build => {
    if (typeof node === 'string') return compileText(keepsIndentation ? node : node.replace(LINE_BREAK, ' '), site);
    const { foreign } = node;
    if (foreign) return (parent) => parent.append(foreign.cloneNode(true));
    return node.name === 'template' ? compileBlock(node, site) : compileElement(node, site);
  });
  return (parent, updates, report) => builds.forEach((build) => build(parent, updates, report));
}

export function compile(markup: Markup, site: Site): Stamp {
  const build = compileNodes(markup, site);
  return (near, report, place) => {
    let unplaced: DocumentFragment | undefined = near.ownerDocument!.createDocumentFragment();
    const updates: Update[] = [];
    build(unplaced, updates, report);
    return (scope, restores) => {
      for (const update of updates) update(scope, restores);
      const nodes = unplaced;
      unplaced = undefined;
      if (nodes) place(nodes);
    };
  };
}

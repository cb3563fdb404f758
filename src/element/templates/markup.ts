import { isElement } from '../../kit/index.js';

export type Attribute = [name: string, value: string, namespace: string | null];

export interface Tag {
  name: string;
  namespace: string | null;
  attributes: Attribute[];
  children: Markup;
  /** A copy of a template that belongs to a grid inside the markup. Its bindings are that grid's to read. */
  foreign?: Node;
}

/** What a template holds, as plain data. */
export type Markup = (Tag | string)[];

const isForeign = (element: Element): boolean => element.matches('template[slot]:not([if], [each])');

/** Frameworks leave a template's nodes as plain children, with comments among them and text in pieces. */
export function markupOf(parent: Element): Markup {
  const content = parent.localName === 'template' ? (parent as HTMLTemplateElement).content : undefined;
  const markup: Markup = [];
  for (const node of [...(content?.childNodes ?? []), ...parent.childNodes]) {
    if (isElement(node)) {
      markup.push({
        name: node.localName,
        namespace: node.namespaceURI,
        attributes: [...node.attributes].map(({ name, value, namespaceURI }) => [name, value, namespaceURI]),
        children: markupOf(node),
        foreign: isForeign(node) ? node.cloneNode(true) : undefined,
      });
    } else if (node.nodeType === 3) {
      markup.push((typeof markup.at(-1) === 'string' ? (markup.pop() as string) : '') + node.nodeValue);
    }
  }
  return markup;
}

/** Without the white space at either end. */
export function trimmed(markup: Markup): Markup {
  return markup.map((node, index) => {
    if (typeof node !== 'string') return node;
    const text = index ? node : node.replace(/^[ \t\n]+/, '');
    // Without the look behind, each space of a long run inside the text would start a search of its own.
    return index < markup.length - 1 ? text : text.replace(/(?<![ \t\n])[ \t\n]+$/, '');
  });
}

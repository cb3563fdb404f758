import { checkLimit, type RowData } from '../../../kit/index.js';

type ChildrenOf = (record: RowData) => unknown;

/** A record of nested data. The node at the top has the app's array in the place of a record. */
export class Node {
  record: RowData;
  parent: Node | undefined;
  /** What else its list holds, which is not shown and must not be lost. */
  strays: RowData[] | undefined;
  /** It is -1 for the top, and for a record that is out of the table. */
  sourceRow = -1;
  #children: Set<Node> | undefined;
  #successor: Node | undefined;

  constructor(record: RowData, parent?: Node) {
    this.record = record;
    this.parent = parent;
  }

  /** Most nodes are leaves, and get a set only when they are asked for one. */
  get children(): Set<Node> {
    return (this.#children ??= new Set());
  }

  set children(children: Set<Node>) {
    this.#children = children;
  }

  get childCount(): number {
    return this.#children?.size ?? 0;
  }

  /** The node that stands for its record in the newest data. */
  get present(): Node {
    let node = this.#successor;
    while (node && node.#successor) node = node.#successor;
    return node ?? this;
  }

  /** New data has come, in which `successor` is its record, if that is still there. */
  retire(successor: Node | undefined): void {
    this.#successor = successor;
    this.#children = undefined;
    this.sourceRow = -1;
  }
}

export interface Flattened {
  top: Node;
  /** Each comes before all that is under it. */
  nodes: Node[];
  /** Whether a record was met twice. */
  repeats: boolean;
}

function listOf({ record, parent }: Node, childrenOf: ChildrenOf): readonly RowData[] {
  const list = parent ? childrenOf(record) : record;
  return Array.isArray(list) ? list : [];
}

/** What waits to be visited is in a list, and not on the stack, so any depth will do. */
export function flatten(data: readonly RowData[], childrenOf: ChildrenOf): Flattened {
  const top = new Node(data);
  const flattened: Flattened = { top, nodes: [], repeats: false };
  const seen = new Set<RowData>();
  const waiting = [top];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node !== top) node.sourceRow = flattened.nodes.push(node) - 1;
    for (const record of listOf(node, childrenOf)) {
      const isRepeat = seen.has(record);
      flattened.repeats ||= isRepeat;
      if (isRepeat || Object(record) !== record) {
        (node.strays ??= []).push(record);
      } else {
        seen.add(record);
        node.children.add(new Node(record, node));
      }
    }
    checkLimit('rows', seen.size, 'data');
    if (node.childCount) for (const child of [...node.children].reverse()) waiting.push(child);
  }
  return flattened;
}

/** Whether every list still holds the records that its node knows of. The app may have changed one in place. */
export function isAsFlattened(top: Node, nodes: Node[], childrenOf: ChildrenOf): boolean {
  const isUnchanged = (node: Node): boolean => {
    const { strays } = node;
    const list = listOf(node, childrenOf);
    const shown = strays ? list.filter((record) => !strays.includes(record)) : list;
    if (shown.length !== node.childCount) return false;
    return !shown.length || [...node.children].every(({ record }, index) => record === shown[index]);
  };
  return isUnchanged(top) && nodes.every(isUnchanged);
}

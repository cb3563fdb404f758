// The engine works on a flat list of records, and the app has them nested. A node for each record ties the two together:
// whatever the grid does to the list marks the nodes' parents, whose lists of children are then written anew.
import { createField, insertAt, removeAt } from '../../../kit/index.js';
import type { DataShape, Grid, Remap, RowData, ShapeHandle } from '../../../kit/index.js';
import type { Family } from './family.js';
import { flatten, isAsFlattened, Node, type Flattened } from './nodes.js';

/** Records that have their children in a list under one key. */
export class Nesting implements Family, DataShape {
  readonly #hot: Grid;
  readonly #field: ReturnType<typeof createField>;
  readonly #handle: ShapeHandle | undefined;
  /** By the flat list that each belongs to, until that is taken into use. */
  readonly #offered = new WeakMap<readonly RowData[], Flattened>();
  /** The nodes of removed records, which undoing may bring back. */
  readonly #removed = new WeakMap<object, Node>();
  /** The nodes whose lists of children are out of date. */
  readonly #outdated = new Set<Node>();
  #top = new Node([]);
  /** By source row. */
  #nodes: Node[] = [];

  constructor(hot: Grid, key: string) {
    this.#hot = hot;
    this.#field = createField(key);
    this.#handle = hot.kit.records.shape(this);
  }

  /** Gives the grid the app's array as its list again. */
  end(): void {
    this.#handle?.remove();
  }

  get data(): RowData[] {
    return this.#top.record;
  }

  flatten(data: readonly RowData[], present: readonly RowData[]): readonly RowData[] {
    if (this.#offered.has(data)) return data;
    if (data === this.data && isAsFlattened(this.#top, this.#nodes, this.#field.read)) return present;
    const flattened = flatten(data, this.#field.read);
    const records = flattened.nodes.map(({ record }) => record);
    this.#offered.set(records, flattened);
    return records;
  }

  take(records: readonly RowData[], remap: Remap): void {
    const flattened = this.#offered.get(records);
    if (!flattened) return;
    const { top, nodes, repeats } = flattened;
    this.#offered.delete(records);
    this.#nodes.forEach((node, sourceRow) => node.retire(nodes[remap(sourceRow)]));
    this.#top.retire(top);
    this.#top = top;
    this.#nodes = nodes;
    if (!repeats) return;
    const error = new Error('hot-grid: in treeData, a record is under itself or in two places. It is shown once.');
    queueMicrotask(() => this.#hot.isDestroyed || this.#hot.kit.report(error));
  }

  insert(sourceRows: number[], records: RowData[]): void {
    const nodes = records.map((record) => this.#removed.get(record) ?? new Node(record));
    insertAt(this.#nodes, sourceRows, nodes);
    this.#renumber();
    // What was removed along with its parent is still in that parent's list.
    const arriving = new Set(nodes);
    for (const node of nodes) if (!arriving.has(node.parent as Node)) this.#attach(node, node.parent?.present);
  }

  remove(sourceRows: number[]): void {
    const nodes = removeAt(this.#nodes, sourceRows);
    this.#renumber();
    for (const node of nodes) {
      node.sourceRow = -1;
      this.#removed.set(node.record, node);
    }
    for (const node of nodes) {
      if (node.parent === this.#top || (node.parent as Node).sourceRow >= 0) this.#detach(node);
      for (const child of [...node.children]) {
        if (child.sourceRow < 0) continue;
        // It stays in the table, as when a parent's insertion is undone after it was given children.
        node.children.delete(child);
        this.#attach(child, undefined);
      }
    }
  }

  replace(sourceRow: number, record: RowData): void {
    const node = this.#nodes[sourceRow];
    node.record = record;
    this.#outdated.add(node.parent as Node);
  }

  publish(records: RowData[]): void {
    // A node that is copied marks its parent, which this loop then comes to.
    for (const node of this.#outdated) {
      this.#outdated.delete(node);
      const children = [...node.children].sort((a, b) => a.sourceRow - b.sourceRow);
      node.children = new Set(children);
      this.#setList(node, [...children.map(({ record }) => record), ...(node.strays ?? [])]);
      if (node.sourceRow < 0 || records[node.sourceRow] === node.record) continue;
      records[node.sourceRow] = node.record;
      this.#hot.kit.redrawRows([node.sourceRow]);
    }
  }

  findParents(): Int32Array {
    return Int32Array.from(this.#nodes, ({ parent }) => (parent as Node).sourceRow);
  }

  isOutdatedBy(sourceRow: number, parents: Int32Array): boolean {
    return this.#nodes[sourceRow].parent?.sourceRow !== parents[sourceRow];
  }

  adopt(sourceRows: number[], parent: number): void {
    if (parent < 0) return;
    for (const sourceRow of sourceRows) {
      this.#detach(this.#nodes[sourceRow]);
      this.#attach(this.#nodes[sourceRow], this.#nodes[parent]);
    }
    this.#handle?.publish();
  }

  addChildren(parent: number, children: RowData[]): void {
    const node = this.#nodes[parent];
    // The app may have put them in its data already.
    if (!node.childCount) {
      node.strays = children;
      this.#outdated.add(node);
      this.#handle?.publish();
      // Now that they are in the list, loading it again finds them.
      node.strays = undefined;
    }
    this.#hot.updateData(this.data, 'loadChildren');
  }

  #renumber(): void {
    this.#nodes.forEach((node, sourceRow) => (node.sourceRow = sourceRow));
  }

  /** A record whose parent is no longer in the table goes to the top. */
  #attach(node: Node, parent: Node | undefined): void {
    node.parent = parent && parent.sourceRow >= 0 ? parent : this.#top;
    node.parent.children.add(node);
    this.#outdated.add(node.parent);
  }

  /** The node goes on knowing its parent, for an undo. */
  #detach(node: Node): void {
    node.parent?.children.delete(node);
    this.#outdated.add(node.parent as Node);
  }

  /** Changes the app's list in place. Where that is not allowed, the record is copied, and so are its ancestors. */
  #setList(node: Node, records: RowData[]): void {
    const isTop = node === this.#top;
    const list: RowData[] | undefined = isTop ? node.record : this.#field.read(node.record);
    const isFrozen = [node.record, list, list?.[0]].some((one) => one && Object.isFrozen(one));
    if (this.#hot.getSettings().immutable || isFrozen) {
      node.record = isTop ? records : this.#field.replace(node.record, records);
      if (node.parent) this.#outdated.add(node.parent);
    } else if (Array.isArray(list)) {
      list.length = records.length;
      records.forEach((record, index) => (list[index] = record));
    } else {
      this.#field.write(node.record, records);
    }
  }
}

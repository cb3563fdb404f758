// Walks a forest by links to the first child, the next sibling and the parent, so that no depth needs a stack.

/** Marks the `rows` and all their ancestors. */
export function withAncestors(rows: Int32Array, parents: Int32Array): Uint8Array {
  const marks = new Uint8Array(parents.length);
  for (let position = 0; position < rows.length; position++) {
    for (let row = rows[position]; row >= 0 && marks[row] === 0; row = parents[row]) marks[row] = 1;
  }
  return marks;
}

export interface Visitor {
  /** Comes before all that is under the record. */
  enter(row: number, level: number): void;
  leave?(row: number): void;
}

/** Visits the records that `marks` has, with siblings in the order in which `order` has them, or in their own. */
export function walk(parents: Int32Array, marks: Uint8Array, order: Int32Array | null, visitor: Visitor): void {
  const firstChildren = new Int32Array(parents.length).fill(-1);
  const nextSiblings = new Int32Array(parents.length);
  let row = -1;
  for (let position = parents.length - 1; position >= 0; position--) {
    const child = order ? order[position] : position;
    if (!marks[child]) continue;
    const parent = parents[child];
    nextSiblings[child] = parent < 0 ? row : firstChildren[parent];
    if (parent < 0) row = child;
    else firstChildren[parent] = child;
  }

  let level = 0;
  while (row >= 0) {
    visitor.enter(row, level);
    if (firstChildren[row] >= 0) {
      row = firstChildren[row];
      level++;
      continue;
    }
    visitor.leave?.(row);
    while (nextSiblings[row] < 0 && parents[row] >= 0) {
      row = parents[row];
      level--;
      visitor.leave?.(row);
    }
    row = nextSiblings[row];
  }
}

/** The records under any of `rows` that are not among them. */
export function descendantsOf(rows: readonly number[], parents: Int32Array): number[] {
  const given = new Set(rows);
  const isTaken = new Uint8Array(parents.length);
  const descendants: number[] = [];
  walk(parents, new Uint8Array(parents.length).fill(1), null, {
    enter(row) {
      isTaken[row] = Number(given.has(row) || isTaken[parents[row]] === 1);
      if (isTaken[row] && !given.has(row)) descendants.push(row);
    },
  });
  return descendants;
}

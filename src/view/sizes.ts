/**
 * The sizes along one axis, by visual index. Offsets are arithmetic on the standard size, plus a prefix-sum (Fenwick)
 * tree of the differences. The tree is sparse, so entries of the standard size cost nothing.
 */
export class Sizes {
  count = 0;
  standard = 1;
  readonly #sizes = new Map<number, number>();
  readonly #tree = new Map<number, number>();

  get total(): number {
    return this.offsetOf(this.count);
  }

  reset(count: number, standard: number): void {
    this.count = count;
    this.standard = standard;
    this.#sizes.clear();
    this.#tree.clear();
  }

  sizeOf(index: number): number {
    return this.#sizes.get(index) ?? this.standard;
  }

  /** Returns whether that changed anything. */
  set(index: number, size: number): boolean {
    const growth = size - this.sizeOf(index);
    if (!growth) return false;
    this.#sizes.set(index, size);
    for (let node = index + 1; node <= this.count; node += node & -node) {
      this.#tree.set(node, (this.#tree.get(node) ?? 0) + growth);
    }
    return true;
  }

  offsetOf(index: number): number {
    let offset = index * this.standard;
    if (this.#tree.size) for (let node = index; node > 0; node -= node & -node) offset += this.#tree.get(node) ?? 0;
    return offset;
  }

  /** The entry that covers `offset`, or the nearest one. */
  indexAt(offset: number): number {
    let index = 0;
    for (let span = 2 ** (31 - Math.clz32(this.count)); span >= 1; span /= 2) {
      const length = span * this.standard + (this.#tree.get(index + span) ?? 0);
      if (index + span < this.count && length <= offset) {
        index += span;
        offset -= length;
      }
    }
    return index;
  }
}

import { Gaps } from '../../model/axes/gaps.js';

/**
 * The sizes along one axis, by visual index. Offsets are arithmetic on the standard size, plus a prefix-sum (Fenwick)
 * tree of the differences. The tree is sparse, so entries of the standard size cost nothing. Those in gaps have no size.
 */
export class Sizes {
  count = 0;
  standard = 1;
  #gaps = Gaps.NONE;
  readonly #sizes = new Map<number, number>();
  readonly #tree = new Map<number, number>();

  get total(): number {
    return this.offsetOf(this.count);
  }

  reset(count: number, standard: number, gaps = Gaps.NONE): void {
    this.#gaps = gaps;
    this.count = count;
    this.standard = standard;
    this.#sizes.clear();
    this.#tree.clear();
  }

  sizeOf(index: number): number {
    return this.#sizes.get(index) ?? (this.#gaps.has(index) ? 0 : this.standard);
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
    let offset = this.#standardOffsetOf(index);
    if (this.#tree.size) for (let node = index; node > 0; node -= node & -node) offset += this.#tree.get(node) ?? 0;
    return offset;
  }

  /** The entry that covers `offset`, or the nearest one. */
  indexAt(offset: number): number {
    let index = 0;
    for (let span = 2 ** (31 - Math.clz32(this.count)); span >= 1; span /= 2) {
      const standardLength = this.#standardOffsetOf(index + span) - this.#standardOffsetOf(index);
      const length = standardLength + (this.#tree.get(index + span) ?? 0);
      if (index + span < this.count && length <= offset) {
        index += span;
        offset -= length;
      }
    }
    return index;
  }

  #standardOffsetOf(index: number): number {
    return (this.#gaps.isEmpty ? index : index - this.#gaps.countBelow(index)) * this.standard;
  }
}

import { keepingAdded, remapKeys, type Remap } from './remap.js';

/** The marks of entries that are out of the table. */
export interface MarksOfSome {
  sizes?: [source: number, size: number][];
  hidden?: number[];
}

/** What people have chosen for single rows or columns, by source index: a size, or to hide it. */
export class Marks {
  sizes = new Map<number, number>();
  hidden: ReadonlySet<number> = new Set();

  /** Those of the entries that `remap` loses. */
  lostIn(remap: Remap): MarksOfSome {
    return {
      sizes: [...this.sizes].filter(([source]) => remap(source) < 0),
      hidden: [...this.hidden].filter((source) => remap(source) < 0),
    };
  }

  /** Moves them with their entries, and takes in those of entries that come back. */
  follow(remap: Remap, { sizes = [], hidden = [] }: MarksOfSome = {}): void {
    const move = keepingAdded(remap);
    const stillHidden = [...this.hidden].map(move).filter((source) => source >= 0);
    this.sizes = new Map([...remapKeys(this.sizes, move), ...sizes]);
    this.hidden = new Set([...stillHidden, ...hidden]);
  }
}

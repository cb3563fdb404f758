// The part of `Handsontable.helper` that works on lists and objects.
import { copyOf } from '../../model/basics/values.js';

type List<Item> = ArrayLike<Item> | Iterable<Item>;
type VisitIndex = (index: number) => unknown;

/** Each of the `…Each` functions stops when `visit` returns false. */
export const collectionHelpers = {
  arrayEach<Item>(list: List<Item>, visit: (item: Item, index: number, all: Item[]) => unknown): void {
    Array.from(list).some((item, index, all) => visit(item, index, all) === false);
  },
  arrayMap: <Item, Result>(list: List<Item>, map: (item: Item, index: number) => Result): Result[] =>
    Array.from(list, map),
  arrayFilter: <Item>(list: List<Item>, keeps: (item: Item, index: number) => unknown): Item[] =>
    Array.from(list).filter(keeps),
  arrayReduce: <Item, Sum>(list: List<Item>, add: (sum: Sum, item: Item, index: number) => Sum, start: Sum): Sum =>
    Array.from(list).reduce(add, start),

  objectEach<Value>(object: Record<string, Value>, visit: (value: Value, key: string) => unknown): void {
    Object.entries(object ?? {}).some(([key, value]) => visit(value, key) === false);
  },

  /** Both ends count. With one number, the range starts at 0. */
  rangeEach(...values: [last: number, visit: VisitIndex] | [first: number, last: number, visit: VisitIndex]): void {
    const [first, last, visit] = values.length === 2 ? [0, ...values] : values;
    for (let index = first; index <= last; index++) if (visit(index) === false) return;
  },

  isObject: (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]',
  extend: <Target extends object, Extra>(target: Target, extra: Extra): Target & Extra => Object.assign(target, extra),
  clone: <Value extends object>(object: Value): Value => ({ ...object }),
  deepClone: <Value>(value: Value): Value => copyOf(value, 100),

  /** Makes one constructor a subclass of another. */
  inherit<Child extends { prototype: object }>(Child: Child, Parent: { prototype: object }): Child {
    Object.setPrototypeOf(Child.prototype, Parent.prototype);
    return Child;
  },
};

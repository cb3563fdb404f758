// A component may call `httpSource` at each render. That must not be taken for another table.
import { isEqual } from '../model/basics/values.js';

/** It is in the registry, since the grid and `hot-grid/source` may come in different bundles. */
const ADDRESS = Symbol.for('hot-grid.sourceAddress');

/** Notes all that decides where the requests of `source` go. A spread copy, which may differ, does not get it. */
export function withAddress<Source extends object>(source: Source, address: object): Source {
  return Object.defineProperty(source, ADDRESS, { value: address });
}

const addressOf = (source: unknown): unknown => Object.getOwnPropertyDescriptor(Object(source), ADDRESS)?.value;

export function isSameSource(one: unknown, other: unknown): boolean {
  return one === other || (addressOf(one) !== undefined && isEqual(addressOf(one), addressOf(other)));
}

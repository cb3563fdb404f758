import type { AddedRow } from '../../kit/index.js';
import type { Group } from './rows/row-list.js';
export class ServedGroups {
  constructor(_parts: unknown) {}
  isOpen(_group: Group): boolean {
    return true;
  }
  rowAt(_sourceRow: number): AddedRow | undefined {
    return undefined;
  }
}

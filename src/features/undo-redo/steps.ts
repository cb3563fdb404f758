import type { Action, Remap } from '../../kit/index.js';

export type Step = Action[];

/** Rows have come or gone. */
export interface Splice {
  remap: Remap;
  /** Whether each row from before is where it was. */
  inPlace: boolean;
}

/** Spare rows come and go with the step that caused them, and are never a step by themselves. */
export const isMain = ({ source }: Action): boolean => source !== 'auto' && !source?.startsWith('UndoRedo.');

export function isInPlace(remap: Remap, count: number): boolean {
  for (let source = 0; source < count; source++) if (remap(source) !== source) return false;
  return true;
}

/**
 * A stack of steps after new data has moved the rows. It ends at an action that cannot follow them, since all that
 * lies under that one counts on it.
 */
export function followRows(stack: Step[], kind: 'done' | 'undone', remap: Remap, inPlace: boolean): Step[] {
  const kept: Step[] = [];
  let leftOver: Action[] = [];
  for (const step of stack.toReversed()) {
    for (const action of kind === 'done' ? step.toReversed() : step) {
      // Its indexes are those of columns.
      if (action.actionType === 'col_move') continue;
      const beyond = action.followRows ? action.followRows(remap) : inPlace && remap;
      if (!beyond) return kept.reverse();
      remap = beyond;
    }
    // A step of which only spare rows are left goes on with the next one that is replayed before it.
    const rest = [...leftOver, ...step.filter(({ isVoid }) => !isVoid)];
    leftOver = [];
    if (rest.some(isMain)) kept.push(rest);
    else if (kept.length) kept.at(-1)?.splice(kind === 'done' ? 0 : Infinity, 0, ...rest);
    // With no such step, rows that were added stay at the end, where they move no other. But a redo may need its rows,
    // so the next one starts by adding them.
    else if (kind === 'undone') leftOver = rest;
  }
  return kept.reverse();
}

import { followSplice, type Undo } from '../../formulas/graph/rewriting.js';
import type { Sheet } from '../../formulas/graph/sheet.js';
import type { Splice } from '../../formulas/syntax/splice.js';
import { sequence, type Grid, type Remap } from '../../kit/index.js';

const HOOKS = {
  rows: ['afterCreateRow', 'afterRemoveRow'],
  cols: ['afterCreateCol', 'afterRemoveCol'],
} as const;

function spliceOf(axis: Splice['axis'], remap: Remap, countBefore: number, count: number): Splice {
  const before = sequence(0, countBefore);
  if (count < countBefore) return { axis, isInsertion: false, indexes: before.filter((source) => remap(source) < 0) };
  const isOld = new Uint8Array(count);
  for (const source of before) isOld[remap(source)] = 1;
  return { axis, isInsertion: true, indexes: sequence(0, count).filter((source) => !isOld[source]) };
}

/** The rewriting becomes a part of the step that is under way. */
export function followUndoably({ kit }: Grid, follow: (keepsOwn: boolean) => Undo): void {
  let undo = follow(false);
  kit.did({
    actionType: 'follow_references',
    source: 'auto',
    undo: () => undo(),
    redo: () => void (undo = follow(true)),
    followRows: (remap) => remap,
  });
}

/**
 * Makes references follow the rows or the columns that a grid inserts and removes, until the result is called.
 * `onSplice` hears of each at once, also in an undo.
 */
export function followSplices(
  hot: Grid,
  sheet: Sheet,
  name: Splice['axis'],
  onSplice: (describe: () => Splice) => void,
): () => void {
  const axis = hot.kit[name];
  const pending: (() => Splice)[] = [];
  let knownCount = axis.sourceCount;

  const afterSplice = (...values: unknown[]): void => {
    // The history has the rewritten formulas, and brings them back by itself.
    const isReplay = String(values.at(-1)).startsWith('UndoRedo.');
    const waiting = pending.splice(0);
    if (isReplay) return;
    for (const splice of waiting.map((describe) => describe())) {
      followUndoably(hot, (keepsOwn) => followSplice(sheet, splice, keepsOwn));
    }
  };
  const stopListening = (): void => HOOKS[name].forEach((hook) => hot.removeHook(hook, afterSplice));

  const stops = [
    stopListening,
    hot.kit.transactions.onSplice(() => pending.splice(0).forEach((splice) => followSplice(sheet, splice()))),
    axis.onChange(({ kind, remap }) => {
      const [countBefore, count] = [knownCount, axis.sourceCount];
      knownCount = count;
      // What is added at the end moves nothing, and a reference that went past the end now finds it.
      const isAppended = count >= countBefore && (countBefore === 0 || remap(countBefore - 1) === countBefore - 1);
      if (kind !== 'splice' || isAppended) return;
      const describe = (): Splice => spliceOf(name, remap, countBefore, count);
      pending.push(describe);
      onSplice(describe);
      // As the last listener, so that the app hears of the splice before it hears of formulas at their new indexes.
      stopListening();
      for (const hook of HOOKS[name]) hot.addHook(hook, afterSplice);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

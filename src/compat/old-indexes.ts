// The old hooks that say which record or column is shown where.
import type { Engine } from '../grid/engine.js';
import type { Grid } from '../kit/index.js';
import { around } from './around.js';

/** Runs `modifyRow` and `unmodifyRow`, or the same for columns. */
export function letModifyIndexes({ sheet }: Engine, name: 'Row' | 'Col'): void {
  const { hooks } = sheet;
  const axis = name === 'Row' ? sheet.rows : sheet.cols;
  const [modify, unmodify] = [`modify${name}`, `unmodify${name}`] as const;
  around(axis, 'toSource', (toSource) => (visual) => {
    const source = toSource(visual);
    return visual >= 0 && hooks.has(modify) ? (hooks.modify(modify, source) ?? source) : source;
  });
  around(axis, 'toVisual', (toVisual) => (source) => {
    if (source >= 0 && hooks.has(unmodify)) return toVisual(hooks.modify(unmodify, source) ?? -1);
    const unmodified = toVisual(source);
    if (source < 0 || !hooks.has(modify) || axis.toSource(unmodified) === source) return unmodified;
    for (let visual = 0; visual < axis.count; visual++) if (axis.toSource(visual) === source) return visual;
    return source < axis.sourceCount ? -1 : unmodified;
  });
}

/**
 * Leaves out the rows for which `modifyRow` gives `null`, beside those that a filter does. The hook is asked again
 * when the data or the settings change, and by the function that this returns.
 */
export function letTrimRows(hot: Grid, { sheet: { rows, hooks } }: Engine): () => void {
  let filtered: Uint8Array | null = null;
  let isTrimming = false;

  around(rows, 'setExcluded', (setExcluded) => (given) => {
    let excluded = given;
    for (let row = 0; hooks.has('modifyRow') && row < rows.sourceCount; row++) {
      if (hooks.modify('modifyRow', row) !== null) continue;
      if (!excluded || excluded === given) excluded = given?.slice() ?? new Uint8Array(rows.sourceCount);
      excluded[row] = 1;
    }
    setExcluded(excluded);
    [filtered, isTrimming] = [given, excluded !== given];
  });
  rows.onChange(({ kind, remap, isEcho }) => {
    if (kind === 'arrange') return;
    const before = filtered;
    const after = (filtered = before && (kind === 'splice' || isEcho) ? new Uint8Array(rows.sourceCount) : null);
    if (after) before?.forEach((mark, row) => mark && remap(row) >= 0 && (after[remap(row)] = mark));
  });

  const trim = (): void => {
    if (isTrimming || hooks.has('modifyRow')) hot.batch(() => rows.setExcluded(filtered));
  };
  const changes = [
    'afterLoadData',
    'afterUpdateData',
    'afterUpdateSettings',
    'afterCreateRow',
    'afterRemoveRow',
  ] as const;
  for (const name of changes) hot.addHook(name, trim);
  return trim;
}

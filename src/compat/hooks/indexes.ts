// The old hooks that say which record or column is shown where.
import type { Engine } from '../../grid/engine.js';
import type { Grid } from '../../kit/index.js';

/** Runs `modifyRow` and `unmodifyRow`, or the same for columns. */
export function letModifyIndexes({ sheet }: Engine, name: 'Row' | 'Col'): void {
  const { hooks } = sheet;
  const axis = name === 'Row' ? sheet.rows : sheet.cols;
  const [modify, unmodify] = [`modify${name}`, `unmodify${name}`] as const;
  axis.indexOverride = {
    toSource(visual, toSource) {
      const source = toSource(visual);
      return visual >= 0 && hooks.has(modify) ? (hooks.modify(modify, source) ?? source) : source;
    },
    toVisual(source, toVisual) {
      if (source >= 0 && hooks.has(unmodify)) return toVisual(hooks.modify(unmodify, source) ?? -1);
      const unmodified = toVisual(source);
      if (source < 0 || !hooks.has(modify) || axis.toSource(unmodified) === source) return unmodified;
      for (let visual = 0; visual < axis.count; visual++) if (axis.toSource(visual) === source) return visual;
      return source < axis.sourceCount ? -1 : unmodified;
    },
  };
}

/**
 * Leaves out the rows for which `modifyRow` gives `null`. The hook is asked again
 * when the data or the settings change, and by the function that this returns.
 */
export function letTrimRows(hot: Grid, { sheet: { rows, hooks } }: Engine): () => void {
  const mask = rows.createMask();
  let isTrimming = false;

  const trim = (): void => {
    if (!isTrimming && !hooks.has('modifyRow')) return;
    const excluded = new Uint8Array(rows.sourceCount).map((_, row) => Number(hooks.modify('modifyRow', row) === null));
    isTrimming = excluded.includes(1);
    hot.batch(() => mask.set(isTrimming ? excluded : null));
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

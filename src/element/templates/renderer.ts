import type { CellValue, Grid, HeaderRenderer, RendererFunction, RowData } from '../../kit/index.js';
import { componentRenderer } from '../../kit/index.js';
import type { Stamp } from './compile.js';
import { emit } from './emit.js';
import type { Scope } from './expression.js';

export const RENDERER_NAMES = 'value rawValue record row col prop props setValue emit';
export const HEADER_NAMES = 'value col prop emit';

/** An element may keep these and call them when the cell shows another record, so they hold on to their own. */
function actionsFor(hot: Grid, record: RowData, sourceRow: number, sourceCol: number, onRefused: () => void): Scope {
  const findSourceRow = (): number => hot.kit.records.indexOf(record, sourceRow);
  return {
    setValue(value: CellValue) {
      sourceRow = findSourceRow();
      if (sourceRow < 0) return;
      const { kit } = hot;
      const read = kit.reader(sourceCol);
      const before = read(record);
      kit.write([{ sourceRow, sourceCol, value }], 'edit', { skipReadOnly: true });
      // An immutable record has been replaced.
      if (!kit.records.isArray || findSourceRow() < 0) record = kit.records.at(sourceRow) ?? record;
      if (Object.is(read(record), before)) onRefused();
    },
    emit(name: string, detail: unknown) {
      emit(hot, name, detail, {
        row: hot.kit.rows.toVisual(findSourceRow()),
        col: hot.toVisualColumn(sourceCol) ?? -1,
        record,
      });
    },
  };
}

/** With `seesProps`, each of the cell's `rendererProps` is a name of its own, which is how a slot gets its names. */
export function rendererOf(stamp: Stamp, key: string, seesProps = false): RendererFunction {
  return componentRenderer(key, (host, { instance: hot }) => {
    let scope: Scope = {};
    let shownSourceCol = -1;
    const update = stamp(
      host,
      (error) => hot.kit.report(error, { row: scope.row, col: scope.col }),
      (nodes) => host.append(nodes),
    );
    const restore = (): void => update(scope, true);
    return {
      update({ value, row, column: col, prop, cellProperties }) {
        const { row: sourceRow, col: sourceCol, rendererProps: props } = cellProperties;
        const record = hot.kit.records.at(sourceRow);
        const isSameCell = record !== undefined && record === scope.record && sourceCol === shownSourceCol;
        const { setValue, emit } = isSameCell ? scope : actionsFor(hot, record, sourceRow, sourceCol, restore);
        const rawValue = cellProperties.valueFormatter
          ? (hot.kit.values.computed(sourceRow, sourceCol) ?? null)
          : value;
        shownSourceCol = sourceCol;
        scope = { value, rawValue, record, row, col, prop, ...(seesProps && props), props, setValue, emit };
        update(scope);
      },
    };
  });
}

export function headerOf(stamp: Stamp, key: string): HeaderRenderer {
  return (hot, label, col, value) => {
    const { update } = hot.kit.content(label, key, (host) => ({
      update: stamp(
        host,
        (error) => hot.kit.report(error),
        (nodes) => host.append(nodes),
      ),
    }));
    update({
      value,
      col,
      prop: hot.colToProp(col),
      emit: (name: string, detail: unknown) => emit(hot, name, detail, { row: -1, col }),
    });
  };
}

// What people do. A step gets the subject and its own chances. It gives the ids of the records that it may change or
// remove, or ANY, or nothing if it may change none. `note` puts its choices in the report of a failure.
import { scrollerOf } from '../../support/grid.js';
import { click, doubleClick, drag, press, type, wheel } from '../../support/input.js';
import { KEYS, pointIn } from './chance.js';
import { insertColumn, removeColumn } from './column-steps.js';
import { areInConflict, NAMES, OPTIONS } from './options.js';

export const ANY = 'any';

const recordAt = (hot, row) => hot.getRowInfo(row)?.kind === 'record' && hot.getRowInfo(row).record;
const idAt = (hot, row) => recordAt(hot, row)?.[hot.getSettings().rowId];
const idsAt = (hot, rows) => rows.map((row) => idAt(hot, row));
const shownIn = (axis) => axis.shownBetween(0, axis.count - 1);
const between = (a, b) => Array.from({ length: Math.abs(a - b) + 1 }, (_, index) => Math.min(a, b) + index);
const inBars = ({ kit }, selector) => [...kit.frame.parentNode.querySelectorAll(selector)];

function selectedRows(hot) {
  const range = hot.getSelectedRangeLast();
  return range ? between(range.from.row, range.to.row).filter((row) => hot.kit.rows.isListed(row)) : [];
}

/** Selects up to so many rows and columns, and gives the active cell. */
async function select(subject, { below, pick, note }, most = 1) {
  const { hot } = subject;
  const [row, col] = [pick(shownIn(hot.kit.rows)), pick(shownIn(hot.kit.cols))];
  if (row === undefined || col === undefined) return undefined;
  const corner = [Math.min(row + below(most), hot.countRows() - 1), Math.min(col + below(most), hot.countCols() - 1)];
  hot.selectCell(...note(row, col, ...corner));
  await subject.rest();
  return hot.getSelectedRangeLast()?.highlight;
}

/** A step that needs a plugin and a cell. */
const withCell = (name, act, most) => async (subject, chance) => {
  const at = (!name || subject.plugin(name)) && (await select(subject, chance, most));
  return at ? act({ ...chance, ...at, subject, hot: subject.hot, plugin: name && subject.plugin(name) }) : undefined;
};

/** The same for one that changes no record, and leaves the selection and an open editor to the grid. */
const onView = (name, act) => async (subject, chance) => {
  const { hot } = subject;
  const plugin = [name].flat().reduce((found, one) => found ?? (one && subject.plugin(one)), undefined);
  const [row, col] = [chance.below(hot.countRows()), chance.below(hot.countCols())];
  if (!name || plugin) await act({ ...chance, subject, hot, plugin, row, col });
};

/** An app or a colleague may do these while a person types. */
const VIEWS = {
  sort: onView(['multiColumnSorting', 'columnSorting'], ({ plugin, col, pick, note }) =>
    plugin.sort(...note(pick([[], ...['asc', 'desc', 'desc'].map((sortOrder) => ({ column: col, sortOrder }))]))),
  ),
  filter: onView('filters', ({ plugin, col, pick, note }) => {
    const [, text] = note(col, pick(['', '', '1', 'e']));
    plugin.clearConditions();
    if (text) plugin.addCondition(col, 'contains', [text]);
    plugin.filter();
  }),
  group: onView('outline', ({ subject, plugin, pick, note }) => {
    const props = pick([[], ['kind'], ['done', 'kind'], ['score']]).map(subject.propOf);
    const isRemoved = subject.hasFreeColumns && props.some((index) => index >= subject.hot.countCols());
    if (subject.on.has('groupBy') && !isRemoved) plugin.setGroupBy(...note(props));
  }),
  toggle: onView('outline', ({ hot, plugin, row, note }) =>
    plugin[hot.getRowInfo(row)?.expanded ? 'collapse' : 'expand'](...note(row)),
  ),
  toggleAll: onView('outline', ({ plugin, pick, note }) => plugin[note(pick(['expandAll', 'collapseAll']))]()),
  page: onView('pagination', ({ plugin, below, note }) => plugin.setPage(...note(1 + below(4)))),
  hideColumn: onView('hiddenColumns', ({ plugin, col }) =>
    plugin[plugin.isHidden(col) ? 'showColumn' : 'hideColumn'](col),
  ),
  hideRow: onView('hiddenRows', ({ plugin, row, note }) =>
    plugin[plugin.isHidden(row) ? 'showRow' : 'hideRow'](...note(row)),
  ),
  trim: onView('trimRows', ({ plugin, row, note }) =>
    plugin[plugin.isTrimmed(row) ? 'untrimRow' : 'trimRow'](...note(row)),
  ),
  moveColumn: onView('manualColumnMove', ({ hot, plugin, col, below, note }) =>
    plugin.moveColumn(...note(col, below(hot.countCols()))),
  ),
  moveRow: onView('manualRowMove', ({ hot, plugin, row, below, note }) =>
    plugin.moveRow(...note(row, below(hot.countRows()))),
  ),
  freeze: onView('manualColumnFreeze', ({ hot, plugin, col, note }) =>
    plugin[hot.getSettings().fixedColumnsStart > 1 ? 'unfreezeColumn' : 'freezeColumn'](
      ...note(hot.getSettings().fixedColumnsStart > 1 ? 0 : col),
    ),
  ),
  resizeColumn: onView('manualColumnResize', ({ plugin, col, below, note }) =>
    plugin.setManualSize(...note(col, 40 + below(90))),
  ),
  resizeRow: onView('manualRowResize', ({ hot, plugin, row, below, note }) => {
    if (hot.countRows()) plugin.setManualSize(...note(row, 30 + below(40)));
  }),
  collapseColumns: onView('collapsibleColumns', ({ plugin, pick, note }) =>
    plugin[note(pick(['collapseAll', 'expandAll']))](),
  ),
  search: onView('search', ({ plugin, pick }) => plugin.query(pick(['', '1', 'red']))),
  quickFilter: onView('quickFilter', ({ plugin, pick, note }) =>
    plugin.search(...note(pick(['', '2', 'e', 'nothing']))),
  ),
  scroll: onView('', ({ hot, below, note }) =>
    scrollerOf(hot).scrollTo(...note(below(400) * (hot.isRtl() ? -1 : 1), below(1200))),
  ),
  saveView: onView('', ({ subject, hot }) => (subject.savedView = JSON.stringify(hot.getState()))),
  restoreView: onView('', ({ subject, hot }) => {
    const state = JSON.parse(subject.savedView ?? 'null');
    // A state with groups would turn grouping on.
    if (state) hot.setState(subject.on.has('groupBy') ? state : { ...state, groups: undefined });
  }),
  /** New data with the same values, as a store hands back. */
  echo: onView('', ({ subject, hot }) => {
    if (subject.source) return subject.plugin('dataSource').refresh();
    hot.updateData(structuredClone(subject.grid.data));
  }),
  /** No column shows `live`, and no comparison looks at it. */
  transact: onView('', ({ subject, hot, row, below, note }) => {
    const id = idAt(hot, row);
    if (!Number.isInteger(id) || subject.source) return;
    // Without `columns` every index is shown, so there the record keeps its values.
    const changes = subject.hasFreeColumns ? {} : { [subject.propOf('live')]: below(100) };
    const update = Object.assign(subject.hasArrays ? [...recordAt(hot, row)] : { id }, changes);
    hot.applyTransaction(...note({ update: [update] }));
  }),
  turn: onView('', (chance) => turn(chance.subject, chance, (name) => !OPTIONS[name].endsHistory)),
};

function turn(subject, { pick, note }, mayTurn) {
  const isFree = (name) => ![...subject.on].some((other) => areInConflict(name, other));
  // A server has no use for nested records.
  const isNested = subject.data.some((record) => record.__children);
  const name = pick(
    NAMES.filter((one) => !OPTIONS[one].isShape && mayTurn(one) && isFree(one) && !(one === 'dataSource' && isNested)),
  );
  subject.turn(...note(name, !subject.on.has(name)));
}

async function typeInto({ subject, hot, row, col, pick, note }, meanwhile) {
  const span = hot.kit.spans.at(row, col);
  const reach = idsAt(hot, span?.repeats ? between(span.row, span.lastRow) : [span?.anchor?.row ?? span?.row ?? row]);
  await type(...note(pick(['7', 'red', 'x', '=C2'])));
  await meanwhile?.(subject);
  if (hot.kit.isEditing) await press('Enter');
  return reach;
}

const WRITES = {
  edit: withCell('', typeInto),
  editWhile: withCell('', (chance) =>
    typeInto(chance, async (subject) => {
      await VIEWS[chance.note(chance.pick(Object.keys(VIEWS)))](subject, chance.own);
      await subject.rest();
    }),
  ),
  paste: withCell(
    'copyPaste',
    ({ hot, plugin, pick, note }) => {
      const selected = selectedRows(hot);
      const top = Math.min(hot.getSelectedRangeLast().from.row, hot.getSelectedRangeLast().to.row);
      const below = between(top, hot.countRows() - 1).filter((row) => hot.kit.rows.isListed(row));
      const reach = idsAt(hot, [...selected, ...below.slice(0, 2)]);
      plugin.paste(...note(pick(['1\t2\n3\t4\n', 'blue', 'red\ngreen'])));
      return reach;
    },
    3,
  ),
  fill: withCell(
    'autofill',
    ({ hot, plugin, row, col, below, note }) => {
      const to = Math.max(Math.min(row + below(12) - 4, hot.countRows() - 1), 0);
      const { from, to: end } = hot.getSelectedRangeLast();
      const area = {
        row: Math.min(from.row, end.row, to),
        lastRow: Math.max(from.row, end.row, to),
        col,
        lastCol: col,
      };
      const around = hot.kit.spans.around({
        ...area,
        col: Math.min(from.col, end.col),
        lastCol: Math.max(from.col, end.col),
      });
      const reach = idsAt(
        hot,
        between(around.row, around.lastRow).filter((one) => hot.kit.rows.isListed(one)),
      );
      plugin.fillTo(...note(to, col));
      return reach;
    },
    2,
  ),
  clear: withCell(
    '',
    async ({ hot }) => {
      const reach = idsAt(hot, selectedRows(hot));
      await press('Delete');
      return reach;
    },
    4,
  ),
  insert: withCell('', ({ hot, row, below, pick, note }) => {
    hot.alter(...note(pick(['insert_row_above', 'insert_row_below']), row, 1 + below(2)));
  }),
  remove: withCell('', ({ subject, hot, row, below, note }) => {
    const amount = 1 + below(2);
    const reach = idsAt(hot, between(row, row + amount - 1));
    const isTree = subject.on.has('treeData') || subject.on.has('nestedRows');
    const key = subject.on.has('treeData') ? 'parent' : 'within';
    for (const record of subject.snapshot()) if (isTree && reach.includes(record[key])) reach.push(record.id);
    // Without `nestedRows` a record's list of children is one more value of it.
    for (const record of subject.snapshot()) if (reach.includes(record.within)) reach.push(record.id);
    hot.alter('remove_row', ...note(row, amount));
    return reach;
  }),
  async replace(subject, { pick, note }) {
    const plugin = subject.plugin('findReplace');
    if (!plugin) return undefined;
    const [text, method] = note(pick(['Item 1', 'c2', 'green']), pick(['replace', 'replaceAll']));
    const holders = subject
      .snapshot()
      .filter((record) => JSON.stringify(record).toLowerCase().includes(text.toLowerCase()));
    await plugin.find(text);
    await plugin[method]('blue');
    plugin.close();
    return holders.map(({ id }) => id);
  },
  undo(subject, { pick, note }) {
    subject.plugin('undoRedo')?.[note(pick(['undo', 'undo', 'redo']))]();
    return ANY;
  },
};

const MARKS = {
  tick: withCell('rowSelection', () => press('Shift+Space'), 3),
  merge: withCell('mergeCells', () => press('Control+m'), 3),
  comment: withCell('comments', ({ plugin, row, col }) => plugin.setCommentAtCell(row, col, 'See to this')),
  border: withCell(
    'customBorders',
    ({ hot, plugin }) => plugin.setBorders(hot.getSelectedRange(), { top: { width: 2 } }),
    3,
  ),
  async filterRow({ hot }, { pick, note }) {
    const field = pick(inBars(hot, '[part~=filter-field]').filter((one) => one.checkVisibility()));
    if (!field) return;
    field.focus();
    field.select?.();
    await press(...note(pick(['Backspace', '1']), 'Enter'));
  },
  print() {
    for (const name of ['beforeprint', 'afterprint']) dispatchEvent(new Event(name));
  },
  remount({ grid }) {
    grid.parentNode.append(grid);
  },
  /** Other records come with these, or the history goes. So it is put to the test first. */
  async turnWithHistory(subject, chance) {
    await subject.expectUndoToRestore();
    turn(subject, chance, (name) => OPTIONS[name].endsHistory);
    if (!subject.on.has('undoRedo')) subject.turn('undoRedo', true);
    await subject.rest();
    subject.startAfresh();
    return ANY;
  },
};

/** They move the values of every record. */
const COLUMNS = {
  insertColumn: withCell('', (chance) => insertColumn(chance).then(() => ANY)),
  removeColumn: withCell('', (chance) => removeColumn(chance).then(() => ANY)),
};

/** Whatever these hit may happen. */
const BLIND = {
  keys: (_subject, { pick, note }) => press(...note(pick(KEYS), pick(KEYS), pick(KEYS))).then(() => ANY),
  async mouse({ hot }, { below, pick, note }) {
    const [from, to] = note(pointIn(hot, below), pointIn(hot, below));
    const acts = {
      click: () => click(from),
      shiftClick: () => click(from, { modifiers: ['Shift'] }),
      doubleClick: () => doubleClick(from),
      drag: () => drag(from, to),
      wheel: () => wheel(from, 0, below(900) - 400),
    };
    await acts[note(pick(Object.keys(acts)))]();
    return ANY;
  },
};

export const STEPS = { ...VIEWS, ...WRITES, ...MARKS, ...COLUMNS, ...BLIND };

/** The names to draw from. Writes come more often, and so do changes of columns where the options allow them. */
export function stepNamesFor(options) {
  const ofColumns = options.includes('freeColumns') ? Array(8).fill(COLUMNS) : [];
  const kinds = [VIEWS, WRITES, MARKS, BLIND, WRITES, WRITES, BLIND, ...ofColumns];
  return kinds.flatMap(Object.keys).concat('turn', 'turn', 'merge', 'sort', 'toggle');
}

import { BasePlugin, classesIn, type CellProperties, type CellValue } from '../../kit/index.js';
import { activeCell } from '../active-cell.js';
import { changeCellSetting, isCellOfRecord } from '../cell-setting.js';
import { CommentBox, type Place } from './comment-box.js';
import { checkComments, commentOf, textOfComment, type CellComment, type CommentsSettings } from './comment.js';
import styles from './comments.css?inline';
import { commentItems } from './menu-items.js';
import { showOnDemand } from './showing.js';

declare module '../../api/plugins.js' {
  interface Plugins {
    comments: Comments;
  }
}

type Cell = { row: number; col: number };

/** Notes on cells. A comment is its cell's `comment` setting, so `afterSetCellMeta` hears of every change. */
export class Comments extends BasePlugin {
  static readonly PLUGIN_KEY = 'comments';
  static override PLUGIN_PRIORITY = 180;
  #box: CommentBox | undefined;
  #cell: Cell | undefined;

  override enablePlugin(): void {
    super.enablePlugin();
    const { hot } = this;
    const { kit } = hot;
    checkComments(this.#settings);
    kit.addStyles(styles);
    const box = (this.#box = new CommentBox(hot, (place, changes) => this.#saveEdit(place, changes)));
    this.addHook('afterRenderer', (td, _row, _col, _prop, _value, cell) => mark(td, cell));
    this.addHook('afterRender', () => this.refreshEditor());
    this.addHook('afterContextMenuDefaultOptions', ({ items }) => void items.push(...commentItems(this)));
    const editActive = (): false => {
      const { row, col } = activeCell(hot);
      this.edit(row, col);
      return false;
    };
    this.addShortcuts([
      {
        keys: [
          ['Shift', 'F2'],
          ['Control/Meta', 'Alt', 'm'],
        ],
        callback: editActive,
      },
    ]);
    this.onDisable(kit.rows.onChange(({ remap }) => box.place && (box.place.sourceRow = remap(box.place.sourceRow))));
    this.onDisable(kit.cols.onChange(({ remap }) => box.place && (box.place.sourceCol = remap(box.place.sourceCol))));
    showOnDemand(this, box, this.#settings.displayDelay ?? 250, this.signal);
    this.onDisable(() => {
      this.#box = undefined;
      box.remove();
    });
  }

  /** The text of a cell's comment. */
  getCommentAtCell(row: number, col: number): string | undefined {
    return this.getCommentMeta(row, col, 'value');
  }

  /** Gives a cell a comment, or its comment another text. */
  setCommentAtCell(row: number, col: number, value = ''): void {
    this.updateCommentMeta(row, col, { value });
  }

  /** Takes a cell's comment away. */
  removeCommentAtCell(row: number, col: number): void {
    this.#set(row, col, undefined);
  }

  /** One member of a cell's comment. */
  getCommentMeta<Key extends keyof CellComment>(row: number, col: number, key: Key): CellComment[Key] {
    return commentOf(this.#cellAt(row, col))[key];
  }

  /** Changes these members of a cell's comment, and leaves the others. */
  updateCommentMeta(row: number, col: number, changes: CellComment): void {
    this.#set(row, col, { ...commentOf(this.#cellAt(row, col)), ...changes });
  }

  /** Shows the box of a cell's comment, empty if it has none. Returns false if there is no such cell. */
  showAtCell(row: number, col: number): boolean {
    const { rows, cols } = this.hot.kit;
    if (!this.#box || !isCellOfRecord(this.hot, row, col)) return false;
    this.#box.close();
    const place = {
      sourceRow: rows.toSource(row),
      sourceCol: cols.toSource(col),
    };
    this.#box.open(place, this.#shownAt(place));
    return true;
  }

  /** Shows a cell's comment with the caret in it. */
  edit(row: number, col: number): void {
    if (!this.hot.kit.finishEditing()) return;
    this.hot.scrollViewportTo({ row, col });
    if (this.showAtCell(row, col)) this.focusEditor();
  }

  /** Puts the caret in the comment that shows. */
  focusEditor(): void {
    this.#box?.field.focus({ preventScroll: true });
  }

  /** Closes the box, and saves what was typed in it. */
  hide(): void {
    this.#box?.close();
  }

  /** Brings the box up to date with its cell. What a person is typing stays. */
  refreshEditor(): void {
    const box = this.#box;
    box?.follow();
    if (box?.place && !box.hasFocus) box.open(box.place, this.#shownAt(box.place));
  }

  /** Names the cell, `from`, that `getComment`, `setComment`, `removeComment` and `show` are about. */
  setRange(range: { from: Cell; to?: Cell }): void {
    this.#cell = range.from;
  }

  /** Forgets that cell. */
  clearRange(): void {
    this.#cell = undefined;
  }

  /** As `getCommentAtCell`, for the cell of `setRange`. */
  getComment(): string | undefined {
    return this.getCommentAtCell(...this.#rangeCell());
  }

  /** As `setCommentAtCell`, for the cell of `setRange`. */
  setComment(value?: string): void {
    this.setCommentAtCell(...this.#rangeCell(), value);
  }

  /** As `removeCommentAtCell`, for the cell of `setRange`. */
  removeComment(): void {
    this.removeCommentAtCell(...this.#rangeCell());
  }

  /** As `showAtCell`, for the cell of `setRange`. */
  show(): boolean {
    return this.showAtCell(...this.#rangeCell());
  }

  /** @internal Whether people can only read a cell's comment. */
  isLocked(cell: CellProperties): boolean {
    return Boolean(this.hot.getSettings().disabled || (commentOf(cell).readOnly ?? this.#settings.readOnly));
  }

  get #settings(): CommentsSettings {
    return Object(this.hot.getSettings().comments);
  }

  #rangeCell(): [row: number, col: number] {
    if (!this.#cell) throw new Error('hot-grid: the comments plugin has no cell. Call setRange() first.');
    return [this.#cell.row, this.#cell.col];
  }

  #cellAt(row: number, col: number): CellProperties {
    const { kit } = this.hot;
    return kit.cellProperties(kit.rows.toSource(row), kit.cols.toSource(col));
  }

  #shownAt({ sourceRow, sourceCol }: Place): CellComment {
    const cell = this.hot.kit.cellProperties(sourceRow, sourceCol);
    return { style: this.#settings.style, ...commentOf(cell), readOnly: this.isLocked(cell) };
  }

  #set(row: number, col: number, comment: CellValue): void {
    const { hot } = this;
    hot.setCellMeta(row, col, 'comment', comment);
    hot.kit.redrawRows([hot.kit.rows.toSource(row)]);
  }

  /** What a person does can be undone. A comment that is left without text goes. */
  #saveEdit({ sourceRow, sourceCol }: Place, changes: CellComment): void {
    const cell = this.hot.kit.keptCellProperties(sourceRow, sourceCol);
    const comment = { ...commentOf(cell), ...changes };
    const value = comment.value ? comment : undefined;
    if (value || textOfComment(cell)) changeCellSetting(this.hot, 'comment', 'comment', [{ cell, value }]);
  }
}

function mark(td: HTMLElement, cell: CellProperties): void {
  const text = textOfComment(cell);
  if (!text) return;
  td.classList.add(...classesIn(cell.commentedCellClassName ?? 'htCommentCell'));
  td.setAttribute('aria-description', text);
}

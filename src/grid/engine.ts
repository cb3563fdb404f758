import { EditSession } from '../cells/editors/session.js';
import { writeHtml } from '../cells/html.js';
import { InvalidNotice } from '../cells/invalid-notice.js';
import { registeredTypes, rendererOf, validatorOf } from '../cells/registries.js';
import { Drag } from '../input/drag.js';
import { Focus } from '../input/focus.js';
import { Keyboard } from '../input/keyboard.js';
import { OutsidePress } from '../input/outside-press.js';
import { Pointer } from '../input/pointer.js';
import { ShortcutManager } from '../input/shortcuts.js';
import { TextEntry } from '../input/text-entry.js';
import { TouchHandle } from '../input/touch-handle.js';
import { Audit } from '../model/writing/audit.js';
import { edgeOf } from '../model/selection/navigation.js';
import { CellCoords } from '../model/selection/range.js';
import { Selection } from '../model/selection/selection.js';
import { Sheet } from '../model/sheet.js';
import { Validation } from '../model/writing/validation.js';
import { Writer } from '../model/writing/writer.js';
import type { Mount } from '../view/mounting/mount.js';
import { RootDocument } from '../view/mounting/root-document.js';
import { StandIn } from '../view/table/stand-in.js';
import { View } from '../view/view.js';
import { Configuration } from './configuration.js';
import { Features } from './features.js';
import type { Grid } from './grid.js';
import { LateEcho } from './late-echo.js';
import { Loader } from './loader.js';
import { PluginSet } from './plugin.js';
import { RecordAccess } from './record-access.js';

/** The parts of one grid, and the wires between them. */
export class Engine {
  readonly sheet: Sheet;
  readonly selection: Selection;
  readonly writer: Writer;
  readonly audit: Audit;
  readonly view: View;
  readonly focus: Focus;
  readonly drag: Drag;
  readonly session: EditSession;
  readonly shortcuts = new ShortcutManager();
  readonly rootDocument: RootDocument;
  readonly plugins: PluginSet;
  readonly features: Features = new Features(this);
  readonly loader = new Loader(this);
  readonly records = new RecordAccess(this);
  readonly lateEcho: LateEcho;
  readonly configuration = new Configuration(this);
  readonly #textEntry: TextEntry;
  readonly #pointer: Pointer;
  readonly #touchHandle: TouchHandle;
  readonly #outsidePress: OutsidePress;
  readonly #notice: InvalidNotice;
  readonly #standIn: StandIn;
  readonly #life = new AbortController();
  /** Whether a cell has ever been selected or edited. */
  #isInUse = false;

  constructor(hot: Grid, mount: Mount) {
    const sheet = (this.sheet = new Sheet(hot, registeredTypes));
    const validation = new Validation(sheet, validatorOf);
    this.writer = new Writer(sheet, validation);
    this.audit = new Audit(sheet, validation);
    this.selection = new Selection(sheet);
    this.view = sheet.display = new View(sheet, this.selection, mount, rendererOf, (host, html) =>
      writeHtml(host, html, sheet.settings.sanitizer, (error) => error && sheet.report(error)),
    );
    this.focus = new Focus(this.view);
    this.#standIn = new StandIn(sheet, this.view, ({ row, col }) => {
      if (col < 0) return String(row + 1);
      return row < 0 ? hot.kit.describeColumn(col) : hot.kit.describeCell(row, col);
    });
    this.drag = new Drag(this.view);
    this.session = new EditSession(hot, this);
    this.#textEntry = new TextEntry(this);
    this.#pointer = new Pointer(this, this.drag);
    this.#touchHandle = new TouchHandle(this, this.drag);
    this.#outsidePress = new OutsidePress(this, this.#life.signal);
    this.#notice = new InvalidNotice(this);
    this.lateEcho = new LateEcho(this, this.#life.signal);
    new Keyboard(this, this.#textEntry, this.#life.signal);
    this.rootDocument = new RootDocument(mount);
    this.plugins = new PluginSet(hot);
    this.#connect();
  }

  /** The container was put in a document, or the table is to move into or out of a shadow root. */
  attach(shadowRoot: ShadowRoot | undefined): void {
    const hadFocus = this.focus.isWithin;
    this.view.mount.shadowRoot = shadowRoot;
    this.rootDocument.attach();
    this.view.detach();
    this.view.draw();
    if (hadFocus) this.takeFocus();
  }

  /** Puts focus on the grid, or in its open editor. */
  takeFocus(): void {
    const { session, focus } = this;
    if (!session.isOpen) focus.take();
    else if (!focus.isWithin) session.guard(() => session.editor?.focus());
  }

  /** Lets go of everything outside the container, so that an abandoned grid can be collected. */
  detach(): void {
    this.drag.cancel();
    this.#textEntry.stop();
    this.session.end();
    this.#outsidePress.watch(false);
    this.view.detach();
    this.rootDocument.detach();
  }

  destroy(): void {
    this.session.destroy();
    this.writer.cancel();
    this.audit.cancel();
    this.lateEcho.cancel();
    this.view.hold();
    this.plugins.destroy();
    this.detach();
    this.view.destroy();
    this.#life.abort();
  }

  #connect(): void {
    const { sheet, selection, view, session, focus, loader } = this;
    selection.followsRecords = () => session.isOpen || loader.isLoading || sheet.rows.isLive;
    selection.reveal = (cell) => {
      view.reveal(cell);
      if (!this.drag.isActive) session.findCell();
    };
    selection.onChange = (isRearranged) => {
      session.invalidate();
      view.invalidate();
      // In the middle of a rearrangement the other parts have not caught up yet, and a draw follows anyway.
      if (isRearranged) return;
      view.draw();
      if (!this.drag.isActive) session.prepare();
    };

    focus.onEnter = () => {
      if (session.isOpen) return session.guard(() => session.editor?.focus());
      const [row] = view.layout.rowRange.visible(view.viewport.top, view.viewport.port.height);
      const first = new CellCoords(view.viewport.top ? row : edgeOf(sheet.rows, -1), edgeOf(sheet.cols, -1));
      if (!selection.active) selection.start(first);
    };

    sheet.hooks.add('beforeRender', () => session.invalidate());
    view.onDraw = (lostFocus) => {
      if (lostFocus && focus.isNowhere) focus.take();
      focus.takeLabel();
      // A grid that is only looked at has none of this to keep up.
      this.#isInUse ||= selection.last !== undefined || session.isOpen;
      if (this.#isInUse) this.#followActiveCell();
    };
  }

  #followActiveCell(): void {
    const { active } = this.selection;
    this.focus.describe(this.#standIn.elementFor(active));
    this.session.afterDraw();
    this.#outsidePress.watch(active !== undefined);
    this.#touchHandle.place(this.#pointer.isTouch);
    this.#notice.update();
  }
}

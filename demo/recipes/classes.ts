import { BaseEditor, TextEditor, type GridSettings } from 'hot-grid';
import './classes.css';

/** The text editor with another field in it. Placing, keys and saving stay as they are. */
class CodeEditor extends TextEditor {
  override createElements() {
    super.createElements();
    this.TEXTAREA = this.hot.rootDocument.createElement('input');
    this.TEXTAREA.className = 'airport-code';
    this.TEXTAREA.maxLength = 3;
    this.TEXTAREA_PARENT.replaceChildren(this.TEXTAREA);
  }

  override getValue() {
    return this.TEXTAREA.value.toUpperCase();
  }
}

/** An editor from nothing: it places, shows and hides its own element. */
class StatusEditor extends BaseEditor {
  // `init` runs before fields are set up, so a plain field would be reset.
  declare select: HTMLSelectElement;

  override init() {
    this.select = this.hot.rootDocument.createElement('select');
    this.select.className = 'status-editor';
    // Clicks and keys in it count as inside the editor.
    this.select.dataset.hotInput = '';
  }

  getValue() {
    return this.select.value;
  }

  setValue(value: string) {
    this.select.replaceChildren(
      ...this.cellProperties.choices.map((text: string) => new Option(text)),
    );
    // The value is empty when typing opens the editor.
    this.select.value = value || this.originalValue;
  }

  open() {
    this.select.ariaLabel = this.cellProperties.title ?? null;
    this.hot.rootElement.append(this.select);
    this.place();
    this.addHook('afterViewRender', () => this.place());
    this.addHook('beforeKeyDown', (event) => this.onKeyDown(event));
  }

  override focus() {
    this.select.focus();
  }

  close() {
    this.clearHooks();
    this.select.remove();
  }

  place() {
    const { top, start, width, height } = this.getEditedCellRect();
    Object.assign(this.select.style, {
      top: `${top}px`,
      insetInlineStart: `${start}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }

  /** The arrows go round the options, the same on every platform. */
  onKeyDown(event: KeyboardEvent) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step || event.altKey) return;
    const { selectedIndex, length } = this.select;
    this.select.selectedIndex = (selectedIndex + step + length) % length;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { city: 'Lisbon', airport: 'LIS', status: 'Boarding' },
    { city: 'Nairobi', airport: 'NBO', status: 'On time' },
    { city: 'Osaka', airport: 'KIX', status: 'Delayed' },
    { city: 'Lima', airport: 'LIM', status: 'On time' },
    { city: 'Oslo', airport: 'OSL', status: 'Departed' },
  ],
  columns: [
    { data: 'city', title: 'Flight to', width: 140 },
    {
      data: 'airport',
      title: 'Airport',
      width: 140,
      editor: CodeEditor,
      validator: /^[A-Z]{3}$/,
    },
    {
      data: 'status',
      title: 'Status',
      width: 140,
      editor: StatusEditor,
      choices: ['On time', 'Boarding', 'Delayed', 'Departed'],
    },
  ],
};

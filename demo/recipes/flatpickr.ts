import flatpickr from 'flatpickr';
import 'flatpickr/dist/flatpickr.css';
import { editorFactory, type ColumnSettings, type GridSettings } from 'hot-grid';
import './flatpickr.css';

const STORED = 'Y-m-d';

/** The date that a stored value stands for, if it is a real one. */
function read(value: string): Date | undefined {
  const date = new Date(`${value}T00:00`);
  return flatpickr.formatDate(date, STORED) === value ? date : undefined;
}

const FlatpickrEditor = editorFactory<{
  input: HTMLInputElement;
  picker: flatpickr.Instance;
}>({
  init(editor) {
    editor.input = editor.hot.rootDocument.createElement('input');
  },
  afterInit(editor) {
    editor.picker = flatpickr(editor.input, {
      animate: false,
      disableMobile: true,
      onChange: () => editor.finishEditing(),
    });
    // The calendar is in <body>. Without this, a click on it would end the edit.
    editor.preventCloseElement = editor.picker.calendarContainer;
  },
  setValue: ({ picker }, value) => picker.setDate(read(value) ?? []),
  getValue: ({ picker }) =>
    picker.selectedDates.map((day) => picker.formatDate(day, STORED))[0] ?? null,
  // One editor serves both columns, so it takes a column's options each time it opens.
  beforeOpen: ({ picker }, { cellProperties }) =>
    picker.set(cellProperties.pickerOptions),
  afterOpen({ picker, container }) {
    picker.calendarContainer.style.colorScheme = getComputedStyle(container).colorScheme;
    picker.open();
  },
  afterClose: ({ picker }) => picker.close(),
  destroy: ({ picker }) => picker.destroy(),
});

const dateColumn = (dateFormat: string, firstDayOfWeek: number): ColumnSettings => ({
  width: 140,
  editor: FlatpickrEditor,
  pickerOptions: { dateFormat, locale: { firstDayOfWeek } },
  valueFormatter: (value) =>
    read(value) ? flatpickr.formatDate(read(value)!, dateFormat) : value,
  validator: (value) => !value || Boolean(read(value)) || 'Write it as 2025-12-31.',
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { mission: 'Apollo 11', launch: '1969-07-16' },
    { mission: 'Voyager 1', launch: '1977-09-05' },
    { mission: 'Hubble', launch: '1990-04-24' },
    { mission: 'Rosetta', launch: '2004-03-02' },
    { mission: 'Juice', launch: '2023-04-14' },
  ],
  columns: [
    { data: 'mission', title: 'Mission', width: 140 },
    { data: 'launch', title: 'Launch (Europe)', ...dateColumn('d/m/Y', 1) },
    { data: 'launch', title: 'Launch (US)', ...dateColumn('m/d/Y', 0) },
  ],
};

import { editorFactory, litRenderer, type GridSettings } from 'hot-grid';
import { html } from 'lit';
import SlimSelect from 'slim-select';
import 'slim-select/styles';
import './multiple-select.css';

const LANGUAGES = [
  'Dutch',
  'English',
  'Finnish',
  'French',
  'German',
  'Irish',
  'Italian',
  'Romansh',
  'Swedish',
];

const tags = litRenderer(
  ({ value }) =>
    html`${value?.map((tag: string) => html`<span class="tag">${tag}</span>`)}`,
);

const TagsEditor = editorFactory<{ input: HTMLSelectElement; list: SlimSelect }>({
  position: 'portal',
  init(editor) {
    editor.input = editor.hot.rootDocument.createElement('select');
    editor.input.multiple = true;
  },
  afterInit(editor) {
    editor.container.classList.add('tags-editor');
    editor.list = new SlimSelect({
      select: editor.input,
      // The grid opens, places and closes the popup, so the list only has to lie in it.
      settings: {
        alwaysOpen: true,
        closeOnSelect: false,
        contentLocation: editor.container,
        contentPosition: 'relative',
      },
    });
  },
  setValue({ list, cellProperties }, value) {
    list.setData(
      cellProperties.choices.map((text: string) => ({
        text,
        selected: value?.includes(text),
      })),
    );
  },
  getValue: ({ list }) => list.getSelected(),
  onFocus: ({ container }) =>
    container.querySelector<HTMLElement>('[type=search]')?.focus(),
  afterClose: ({ list }) => list.search(''),
  destroy: ({ list }) => list.destroy(),
  // An Enter that has toggled an option does not also save.
  shortcuts: [{ keys: [['Enter']], callback: (_, event) => !event.defaultPrevented }],
});

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    { country: 'Belgium', languages: ['Dutch', 'French', 'German'] },
    { country: 'Canada', languages: ['English', 'French'] },
    { country: 'Finland', languages: ['Finnish', 'Swedish'] },
    { country: 'Ireland', languages: ['English', 'Irish'] },
    { country: 'Switzerland', languages: ['French', 'German', 'Italian', 'Romansh'] },
  ],
  columns: [
    { data: 'country', title: 'Country', width: 120 },
    {
      data: 'languages',
      title: 'Official languages',
      width: 300,
      renderer: tags,
      editor: TagsEditor,
      choices: LANGUAGES,
      // The cell holds a list, and the clipboard holds text.
      valueToText: (list) => list?.join(', ') ?? '',
      valueParser: (value) =>
        typeof value === 'string' ? value.split(/\s*,\s*/).filter(Boolean) : value,
      validator: (list) =>
        (list ?? []).every((tag: string) => LANGUAGES.includes(tag)) ||
        'Choose from the list.',
      allowInvalid: false,
    },
  ],
};

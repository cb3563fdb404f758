import {
  rendererFactory,
  type ColumnSettings,
  type GridSettings,
  type HeaderRenderer,
} from 'hot-grid';
import sevenZip from '../../node_modules/vega-datasets/data/7zip.png';
import firefox from '../../node_modules/vega-datasets/data/ffox.png';
import gimp from '../../node_modules/vega-datasets/data/gimp.png';
import './rich-cells.css';

const picture = rendererFactory(({ instance, td, row, value }) => {
  const image = instance.rootDocument.createElement('img');
  image.src = value;
  image.alt = `${instance.getDataAtRowProp(row, 'name')} logo`;
  // With a size, the row does not jump when the picture arrives.
  image.width = image.height = 32;
  td.replaceChildren(image);
});

/** A header is drawn again and again, so its state is kept in the settings. */
const checkboxHeader =
  (isChecked: boolean): HeaderRenderer =>
  (hot, header, _col, title) => {
    const label = hot.rootDocument.createElement('label');
    const box = hot.rootDocument.createElement('input');
    box.type = 'checkbox';
    box.checked = isChecked;
    box.addEventListener('change', () =>
      hot.updateSettings({ columns: columns(box.checked) }),
    );
    label.append(box, ` ${title}`);
    header.replaceChildren(label);
  };

const columns = (isMarked: boolean): ColumnSettings[] => [
  { data: 'logo', title: 'Logo', width: 64, renderer: picture, readOnly: true },
  {
    data: 'name',
    title: 'Program',
    width: 120,
    className: isMarked ? 'marked' : '',
    headerRenderer: checkboxHeader(isMarked),
  },
  // DOMPurify takes out scripts and event handlers, whoever typed them.
  { data: 'about', title: 'About', width: 240, renderer: 'html' },
];

export const settings: GridSettings = {
  colHeaders: true,
  data: [
    {
      logo: sevenZip,
      name: '7-Zip',
      about: 'Packs <code>.7z</code> and <code>.zip</code> files',
    },
    { logo: firefox, name: 'Firefox', about: 'A browser built on <b>Gecko</b>' },
    { logo: gimp, name: 'GIMP', about: 'Edits images, in <em>layers</em>' },
  ],
  columns: columns(false),
  rowHeights: 48,
};

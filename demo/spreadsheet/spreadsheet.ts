import sampleUrl from '../../node_modules/vega-datasets/data/birdstrikes.csv?url';
import { grid, preselect, showStatus } from '../shell/panel.js';

const find = <Kind extends HTMLElement>(selector: string): Kind => document.querySelector(selector) as Kind;
const chooser = find<HTMLInputElement>('#file');

async function open(file: File | undefined): Promise<void> {
  if (!file || !(await grid.loadFile(file))) return;
  // The saved view is the sample's, and another file must not take its place.
  grid.settings = { toolbar: { fileName: file.name.replace(/\.\w+$/, '') }, stateKey: '', quickFilter: '' };
  find('.panel h2').textContent = file.name;
  find('.credit').hidden = true;
}

find('#open').addEventListener('click', () => chooser.click());
chooser.addEventListener('change', () => {
  void open(chooser.files?.[0]);
  // Choosing the same file again then counts as a change.
  chooser.value = '';
});

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    document.body.classList.toggle('dropping', type === 'dragover');
    if (type === 'drop') void open(event.dataTransfer.files[0]);
  });
}

for (const type of ['hot-load', 'hot-error']) grid.addEventListener(type, () => showStatus(''));
grid.addEventListener('hot-load', () => preselect(0, 0), { once: true });
grid.src = sampleUrl;

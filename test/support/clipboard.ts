// The real clipboard, as another program would use it.
import { addToPage } from './grid.js';
import { click, press } from './input.js';

export async function putOnClipboard(flavours) {
  const field = addToPage('<textarea>x</textarea>');
  field.oncopy = (event) => {
    for (const [kind, text] of Object.entries(flavours)) event.clipboardData.setData(kind, text);
    event.preventDefault();
  };
  await click(field);
  await press('Control+a', 'Control+c');
  field.remove();
}

export async function readClipboard() {
  const field = addToPage('<textarea></textarea>');
  let flavours;
  field.onpaste = ({ clipboardData }) =>
    (flavours = { text: clipboardData.getData('text/plain'), html: clipboardData.getData('text/html') });
  await click(field);
  await press('Control+v');
  return flavours;
}

export async function pasteInto(hot, flavours, ...range) {
  await putOnClipboard(flavours);
  hot.selectCell(...range);
  await press('Control+v');
}

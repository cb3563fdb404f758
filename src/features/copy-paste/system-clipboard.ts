// The clipboard outside a clipboard event. It knows only standard types, and a page may be refused it or not have it.
import { flavoursOf, type Flavours } from './clipboard.js';

const STANDARD_TYPES = ['text/plain', 'text/html'];

let lastCopy: Record<string, string> | undefined;

/** A copy too large to have HTML is also too large to hold on to. */
export function rememberCopy(flavours: Record<string, string>): void {
  lastCopy = 'text/html' in flavours ? flavours : undefined;
}

export async function writeClipboard(view: Window, flavours: Record<string, string>): Promise<void> {
  const types = STANDARD_TYPES.filter((type) => type in flavours);
  const blobs = Object.fromEntries(types.map((type) => [type, new Blob([flavours[type]], { type })]));
  await view.navigator.clipboard.write([new ClipboardItem(blobs)]);
}

export async function writeTextLater(view: Window, text: Promise<string>): Promise<void> {
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  // Where there is no clipboard, nothing else would hear of its failure.
  blob.catch(() => {});
  await view.navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

/** Falls back on this page's last copy, and gives `undefined` if there is none. */
export async function readClipboard(view: Window): Promise<Flavours | undefined> {
  const texts: Record<string, string> = {};
  try {
    const [item] = await view.navigator.clipboard.read();
    for (const type of STANDARD_TYPES) {
      if (item?.types.includes(type)) texts[type] = await (await item.getType(type)).text();
    }
  } catch {
    return lastCopy && flavoursOf(lastCopy);
  }
  // The last copy has the types that the browser leaves out. Windows changes line ends on the way.
  const textIn = (flavours: Record<string, string>): string | undefined =>
    flavours['text/plain']?.replaceAll('\r\n', '\n');
  return flavoursOf(lastCopy && textIn(lastCopy) === textIn(texts) ? lastCopy : texts);
}

// The element's one way into src/csv, which is fetched only when there is a file to read.
import { badValue, checkLimit, messageOf } from '../../kit/index.js';

export type ReadOptions = import('../../entries/csv.js').ReadOptions;
export type Table = import('../../entries/csv.js').Table;

type Progress = (fraction: number) => void;

async function download(url: URL, view: typeof globalThis, signal: AbortSignal, onProgress: Progress): Promise<Blob> {
  const response = await view.fetch(url, { signal }).catch((cause: unknown) => {
    const reasons = 'The server may be out of reach, or may not allow this page to read it (CORS).';
    throw new Error(`hot-grid: the request failed (${messageOf(cause)}). ${reasons}`, { cause });
  });
  const body = response.body?.getReader();
  const parts: BlobPart[] = [];
  try {
    if (!response.ok)
      throw new Error(`hot-grid: the server answered ${`${response.status} ${response.statusText}`.trim()}.`);
    const total = Number(response.headers.get('content-length'));
    checkLimit('bytes', total, 'the file');
    for (let size = 0, part; (part = (await body?.read())?.value); parts.push(part)) {
      checkLimit('bytes', (size += part.length), 'the part of the file received so far');
      if (total) onProgress(Math.min(size / total, 1));
    }
  } finally {
    // It rejects if the stream has failed, and that failure is already on its way up.
    body?.cancel().catch(() => {});
  }
  return new Blob(parts, { type: response.headers.get('content-type') ?? '' });
}

/** Reads a file, or what a URL leads to. A download is the first half of the progress. */
export async function read(
  input: string | Blob,
  near: Element,
  options: ReadOptions & { signal: AbortSignal; onProgress: Progress },
): Promise<Table> {
  const reader = import('../../entries/csv.js');
  if (typeof input !== 'string') {
    if (typeof input?.arrayBuffer !== 'function') throw badValue('the file', input, 'a File, a Blob or a URL as text');
    return (await reader).readTable(input, options);
  }
  const { signal, onProgress } = options;
  const view = near.ownerDocument.defaultView ?? globalThis;
  const arriving = download(new URL(input, near.baseURI), view, signal, (done) => onProgress(done / 2));
  const [{ readTable }, file] = await Promise.all([reader, arriving]);
  return readTable(file, { ...options, onProgress: (done) => onProgress((1 + done) / 2) });
}

import { checkLimit } from '../../kit/index.js';
import type { ReadJob } from '../read-job.js';
import { fileError } from '../wording.js';

/** The body of a response. It stops as soon as that is known to be too large. */
export async function download(response: Response, reading: ReadJob): Promise<Blob> {
  if (response.bodyUsed) throw new TypeError('hot-grid: the response has already been read.');
  const { signal } = reading.options;
  const body = response.body?.getReader();
  // Cancelling rejects if the stream has failed, and that failure is already on its way up.
  const stop = (): void => void body?.cancel().catch(() => {});
  signal?.addEventListener('abort', stop);
  try {
    if (!response.ok) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw fileError('the server answered {status}.', { status });
    }
    const total = Number(response.headers.get('content-length'));
    checkLimit('bytes', total, 'the file');
    const parts: BlobPart[] = [];
    let size = 0;
    for (let part = await body?.read(); part?.value; part = await body?.read()) {
      parts.push(part.value);
      size += part.value.length;
      checkLimit('bytes', size, 'the part of the file received so far');
      if (total) reading.reportDownload(Math.min(size / total, 1));
    }
    signal?.throwIfAborted();
    return new Blob(parts);
  } finally {
    signal?.removeEventListener('abort', stop);
    stop();
  }
}

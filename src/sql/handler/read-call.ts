import type { Call } from '../../source/wire.js';
import { badRequest, checkObject, mustBe } from '../checks.js';
import { LIMITS } from '../limits.js';

/** A form on another site can post any text with the user's cookies, but cannot say that it is JSON. */
export function checkSentAsJson({ method, headers }: Request): void {
  if (method !== 'POST') throw mustBe('The HTTP method', 'POST, with JSON', method);
  const type = headers.get('content-type');
  if (!/^application\/json\s*(;|$)/i.test(type ?? '')) throw mustBe('The content type', 'application/json', type);
}

/** A client that is still sending does not hear the refusal, so this much is read and dropped before giving up on it. */
const MOST_BYTES_READ = 10 * LIMITS.bytes;

/** Keeps no more than the limit, whatever length the request claims to have. */
export async function readBody({ body }: Request): Promise<string> {
  if (!body) return '';
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  while (bytes <= MOST_BYTES_READ) {
    const { done, value } = await reader.read();
    if (done) break;
    bytes += value.length;
    if (bytes <= LIMITS.bytes) text += decoder.decode(value, { stream: true });
  }
  if (bytes > LIMITS.bytes) throw badRequest(`A request may have ${LIMITS.bytes / 2 ** 20} MB, and this has more.`);
  return text + decoder.decode();
}

export function parseCall(body: string): Call {
  let call: Call;
  try {
    call = JSON.parse(body) as Call;
  } catch {
    throw badRequest('The request is not valid JSON.');
  }
  checkObject('params', checkObject('The request', call).params);
  return call;
}

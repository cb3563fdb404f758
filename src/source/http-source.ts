import type { RowData } from '../api/data.js';
import type { DataSource, QueryResult, SaveResult } from '../api/data-source.js';
import type { Phrase } from '../api/phrase.js';
import { withAddress } from './same-source.js';
import { SourceError } from './source-error.js';
import { toJson, type Call, type Refusal } from './wire.js';

const UNREACHABLE: Phrase = 'The server could not be reached.';
const UNREADABLE: Phrase = 'The answer of the server could not be read.';

/** Options for `fetch`. A function is asked before each request, and so can give a fresh token. */
export type HttpSourceInit = RequestInit | (() => RequestInit | Promise<RequestInit>);

/** A data source that posts each call to `url` as the JSON `{ method, params }`, which `createHandler` answers. */
export function httpSource<Row = RowData>(url: string | URL, init: HttpSourceInit = {}): Required<DataSource<Row>> {
  async function send<Result>(call: Call, signal?: AbortSignal): Promise<Result> {
    const options = typeof init === 'function' ? await init() : init;
    const { response, text } = await post(url, call, options, signal);
    if (!response.ok) throw refusalIn(text, response.status);
    // A server may have nothing to say about a save.
    if (call.method === 'save' && !text) return undefined as Result;
    const result = parsed(text);
    if (!IS_ANSWER_TO[call.method](result)) throw new SourceError(UNREADABLE);
    return result as Result;
  }

  const source: Required<DataSource<Row>> = {
    getRows: ({ signal, ...params }) => send<QueryResult<Row>>({ method: 'getRows', params }, signal),
    getValues: ({ signal, ...params }) => send<unknown[]>({ method: 'getValues', params }, signal),
    save: async (params) => (await send<SaveResult<Row> | null>({ method: 'save', params })) ?? undefined,
  };
  const options = typeof init === 'function' ? init : { ...init, headers: [...new Headers(init.headers)] };
  return withAddress(source, { url: String(url), options });
}

/** A page to sign in on also has the status 200, and must not pass for a save that was done. */
const IS_ANSWER_TO: Record<Call['method'], (result: unknown) => boolean> = {
  getRows: (result) => Array.isArray((result as Partial<QueryResult> | undefined)?.rows),
  getValues: Array.isArray,
  save: (result) => typeof result === 'object',
};

async function post(
  url: string | URL,
  call: Call,
  options: RequestInit,
  callSignal?: AbortSignal,
): Promise<{ response: Response; text: string }> {
  const headers = new Headers(options.headers);
  headers.set('content-type', 'application/json');
  const signal = AbortSignal.any([callSignal, options.signal].filter((one) => one != null));
  const body = toJson(call);
  try {
    const response = await fetch(url, { ...options, method: 'POST', headers, body, signal });
    return { response, text: await response.text() };
  } catch (cause) {
    callSignal?.throwIfAborted();
    throw new SourceError(UNREACHABLE, { cause });
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A proxy may answer in the server's place, with a page of its own. */
function refusalIn(text: string, status: number): SourceError {
  const { message, conflicts } = (parsed(text) as Partial<Refusal> | undefined)?.error ?? {};
  return new SourceError(typeof message === 'string' ? message : `The server answered with the status ${status}.`, {
    status,
    conflicts: Array.isArray(conflicts) ? conflicts : undefined,
  });
}

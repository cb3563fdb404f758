import type { DataSource, Query, SourceChanges, ValuesQuery } from '../../api/data-source.js';
import type { Phrase } from '../../api/phrase.js';
import { badValue } from '../../model/basics/errors.js';
import { SourceError } from '../../source/source-error.js';
import { toJson, type Call, type Refusal } from '../../source/wire.js';
import { badRequest, checkRange, mustBe } from '../checks.js';
import { checkSentAsJson, parseCall, readBody } from './read-call.js';
import { RecentSaves } from './recent-saves.js';

const FAILED: Phrase = 'The server could not carry out the request.';

/** Gives the source for whoever sent a request, or the response that turns them away. It must not read the body. */
export type SourceForRequest = (request: Request) => DataSource | Response | Promise<DataSource | Response>;

export interface HandlerOptions {
  /** Gets each failure whose cause the client is not told. The default is `console.error`. */
  onError?(error: unknown, request: Request): void;
}

/** Answers the requests of `httpSource`, in any server that has `Request` and `Response`. */
export function createHandler(
  source: DataSource | SourceForRequest,
  { onError = (error) => console.error(error) }: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  if (typeof source !== 'function' && !isSource(source))
    throw badValue('source', source, 'a data source or a function');
  const recentSaves = new RecentSaves();

  async function answer(request: Request): Promise<Response> {
    checkSentAsJson(request);
    const chosen = typeof source === 'function' ? await source(request) : source;
    if (!isSource(chosen)) {
      if (typeof chosen?.status === 'number') return chosen;
      throw badValue('what the function gives', chosen, 'a data source or a Response');
    }
    const body = await readBody(request);
    const call = parseCall(body);
    const run = async (): Promise<string> => toJson(await dispatch(chosen, call, request.signal));
    const isRepeatable = call.method === 'save' && (call.params as SourceChanges).saveId;
    return respond(200, await (isRepeatable ? recentSaves.once(request.url + body, run) : run()));
  }

  return async (request) => {
    try {
      return await answer(request);
    } catch (error) {
      const isMeantForClient = error instanceof SourceError;
      const hidden = isMeantForClient ? error.cause : error;
      if (hidden && hidden !== request.signal.reason) onError(hidden, request);
      if (!isMeantForClient) return refuse(500, { message: FAILED });
      return refuse(error.status ?? 502, { message: error.message, conflicts: error.conflicts });
    }
  };
}

/** Some servers put a class of their own in the place of `Response`, so `instanceof` cannot tell the two apart. */
function isSource(value: DataSource | Response): value is DataSource {
  return typeof (value as Partial<DataSource> | undefined)?.getRows === 'function';
}

function dispatch(source: DataSource, { method, params }: Call, signal: AbortSignal): Promise<unknown> {
  switch (method) {
    case 'getRows':
      checkRange(params as Query);
      return source.getRows({ ...(params as Query), signal });
    case 'getValues':
      if (!source.getValues) throw badRequest('This source has no getValues.');
      return source.getValues({ ...(params as ValuesQuery), signal });
    case 'save':
      if (!source.save) throw badRequest('These rows are read-only: the source has no save.');
      return source.save(params);
    default:
      throw mustBe('method', 'getRows, getValues or save', method);
  }
}

const refuse = (status: number, error: Refusal['error']): Response => respond(status, toJson({ error }));

function respond(status: number, json: string): Response {
  return new Response(json, { status, headers: { 'content-type': 'application/json', 'cache-control': 'no-store' } });
}

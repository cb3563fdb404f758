import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { after, before, describe, it } from 'node:test';
import { getRequestListener } from '@hono/node-server';
import { importSource } from '../../support/import-source.mjs';

const { httpSource, createHandler, SourceError } = await importSource('src/entries/source.ts', 'src/entries/sql.ts');

const QUERY = { start: 0, end: 1 };

describe('httpSource', () => {
  let listener, url;
  const server = createServer((request, response) => listener(request, response));
  const answerWith = (status, body) => (listener = (_request, response) => response.writeHead(status).end(body));
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    url = `http://127.0.0.1:${server.address().port}/`;
  });
  after(() => server.close().closeAllConnections());

  it('posts the method and its params as JSON, with the headers of the moment', async () => {
    const received = [];
    listener = async (request, response) => {
      received.push([request.method, request.headers['content-type'], request.headers.token, await json(request)]);
      response.end('{"rows":[]}');
    };
    const source = httpSource(url, async () => ({ headers: { token: received.length } }));
    assert.deepEqual(await source.getRows({ ...QUERY, signal: new AbortController().signal }), { rows: [] });
    await source.save({ remove: [2n ** 60n + 1n] });
    assert.deepEqual(received, [
      ['POST', 'application/json', '0', { method: 'getRows', params: QUERY }],
      ['POST', 'application/json', '1', { method: 'save', params: { remove: ['1152921504606846977'] } }],
    ]);
  });

  it('takes an empty answer to a save', async () => {
    answerWith(204);
    assert.equal(await httpSource(url).save({}), undefined);
  });

  it('takes no page, and no JSON of another shape, for an answer', async () => {
    const source = httpSource(url);
    const unreadable = { message: 'The answer of the server could not be read.', status: undefined };
    for (const body of ['<h1>Sign in</h1>', '{"rows":', '7']) {
      answerWith(200, body);
      for (const method of ['getRows', 'getValues', 'save']) await assert.rejects(source[method](QUERY), unreadable);
    }
    answerWith(502, '<h1>Bad gateway</h1>');
    await assert.rejects(source.getRows(QUERY), { message: 'The server answered with the status 502.', status: 502 });
  });

  it('gives no status if the answer breaks off, and the reason if it was aborted', async () => {
    listener = (_request, response) => response.writeHead(200).write('{"rows":[', () => response.destroy());
    await assert.rejects(httpSource(url).save({}), { message: 'The server could not be reached.', status: undefined });

    const leaving = new AbortController();
    listener = () => leaving.abort(new RangeError());
    await assert.rejects(httpSource(url).getRows({ ...QUERY, signal: leaving.signal }), RangeError);
    await assert.rejects(httpSource(url, { signal: AbortSignal.timeout(1) }).save({}), /could not be reached/);
  });

  describe('with createHandler on a server of Node', () => {
    it('rejects with the conflict that the source has found', async () => {
      const details = { status: 409, conflicts: [{ id: 1, row: { id: 1 } }] };
      const save = () => Promise.reject(new SourceError('Too late.', details));
      listener = getRequestListener(createHandler({ getRows() {}, save }));
      await assert.rejects(httpSource(url).save({}), { name: 'SourceError', message: 'Too late.', ...details });
    });

    it('is told that a request is too large', async () => {
      listener = getRequestListener(createHandler({ getRows() {} }));
      await assert.rejects(httpSource(url).save({ remove: ['x'.repeat(6e6)] }), { status: 400, message: /5 MB/ });
    });

    it('saves once although the first answer is lost', async () => {
      let count = 0;
      let socket;
      async function save() {
        if (++count === 1) socket.destroy();
        return { rows: [{ id: count }] };
      }
      const handle = getRequestListener(createHandler({ getRows() {}, save }));
      listener = (request, response) => {
        socket = request.socket;
        handle(request, response);
      };
      const changes = { add: [{}], saveId: 'a' };
      await assert.rejects(httpSource(url).save(changes), { status: undefined });
      assert.deepEqual(await httpSource(url).save(changes), { rows: [{ id: 1 }] });
    });
  });
});

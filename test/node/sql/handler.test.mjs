import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { importSource } from '../../support/import-source.mjs';

const { createHandler, SourceError } = await importSource('src/entries/sql.ts');

const GET_ROWS = { method: 'getRows', params: { start: 0, end: 2 } };
const rowsOnly = { getRows: async () => ({ rows: [{ id: 2n ** 60n + 1n }] }) };

function post(body, { headers, ...init } = {}) {
  return new Request('http://localhost/api', {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: body?.constructor === Object ? JSON.stringify(body) : body,
    ...init,
  });
}

async function answerTo(handler, request) {
  const response = await handler(request);
  return [response.status, await response.json()];
}

describe('createHandler', () => {
  it('answers in JSON, with long integers as text', async () => {
    const request = post(GET_ROWS, { headers: { 'content-type': 'application/json; charset=utf-8' } });
    assert.deepEqual(await answerTo(createHandler(rowsOnly), request), [
      200,
      { rows: [{ id: '1152921504606846977' }] },
    ]);
  });

  it('refuses a bad request with a 400 that names the cause, whatever the source', async () => {
    const handler = createHandler({ getRows: () => assert.fail() });
    for (const [request, message] of [
      [post(undefined, { method: 'GET' }), /must be POST/],
      [post(GET_ROWS, { headers: { 'content-type': 'text/plain; application/json' } }), /must be application\/json/],
      [post(undefined), /not valid JSON/],
      [post('{"method":'), /not valid JSON/],
      [post('null'), /request must be an object/],
      [post({ method: 'getRows' }), /params must be an object/],
      [post({ method: 'constructor', params: {} }), /but it is "constructor"/],
      [post({ method: 'getRows', params: { start: 0, end: 10_001 } }), /10,000 rows/],
      [post({ method: 'getValues', params: {} }), /no getValues/],
      [post({ method: 'save', params: {} }), /read-only/],
    ]) {
      const [status, { error }] = await answerTo(handler, request);
      assert.equal(status, 400);
      assert.match(error.message, message);
    }
  });

  it('takes 5 MB, and stops reading a body that has no end', async () => {
    const handler = createHandler(rowsOnly);
    assert.equal((await handler(post(JSON.stringify(GET_ROWS).padEnd(5 * 2 ** 20)))).status, 200);
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 20)) });
    const error = { message: 'A request may have 5 MB, and this has more.' };
    assert.deepEqual(await answerTo(handler, post(endless, { duplex: 'half' })), [400, { error }]);
  });

  it('tells the app what went wrong, and the client only the message of a SourceError', async () => {
    const secret = Object.assign(new Error('relation "salaries" does not exist'), { status: 400 });
    const reported = [];
    const failWith = (error) => {
      const handler = createHandler({ getRows: () => Promise.reject(error) }, { onError: (one) => reported.push(one) });
      return answerTo(handler, post(GET_ROWS));
    };
    assert.deepEqual(await failWith(secret), [
      500,
      { error: { message: 'The server could not carry out the request.' } },
    ]);
    const conflicts = [{ id: 1, row: null }];
    const conflict = new SourceError('Gone.', { status: 409, conflicts, cause: secret });
    assert.deepEqual(await failWith(conflict), [409, { error: { message: 'Gone.', conflicts } }]);
    assert.deepEqual(reported, [secret, secret]);
  });

  it("gives the source the request's signal, and reports no error when that aborts", async () => {
    const leaving = new AbortController();
    let wasAborted;
    async function getRows({ signal }) {
      leaving.abort();
      wasAborted = signal.aborted;
      signal.throwIfAborted();
    }
    await createHandler({ getRows }, { onError: assert.fail })(post(GET_ROWS, { signal: leaving.signal }));
    assert.equal(wasAborted, true);
  });

  it('asks a function for the source of each request, or for the answer that turns it away', async () => {
    const handler = createHandler(async ({ headers }) => {
      if (!headers.has('user')) return new Response(null, { status: 401 });
      return { getRows: async () => ({ rows: [headers.get('user')] }) };
    });
    assert.equal((await handler(post(GET_ROWS))).status, 401);
    assert.deepEqual(await answerTo(handler, post(GET_ROWS, { headers: { user: 'a' } })), [200, { rows: ['a'] }]);
    assert.throws(() => createHandler({}), /source must be a data source or a function/);
  });
});

describe('a save that is sent again', () => {
  function setUp(save = async (count) => ({ rows: [{ id: count }] })) {
    const saved = [];
    const handler = createHandler({ ...rowsOnly, save: (changes) => save(saved.push(changes)) }, { onError() {} });
    const send = (params) => answerTo(handler, post({ method: 'save', params: { add: [{}], ...params } }));
    return { saved, send };
  }

  it('is done once, and gets the same answer, also while the first is under way', async () => {
    const { saved, send } = setUp();
    const answers = [
      ...(await Promise.all([send({ saveId: 'a' }), send({ saveId: 'a' })])),
      await send({ saveId: 'a' }),
    ];
    assert.deepEqual(answers, Array(3).fill([200, { rows: [{ id: 1 }] }]));
    assert.equal(saved.length, 1);
  });

  it('is done again if it has another saveId, other changes or no saveId', async () => {
    const { saved, send } = setUp();
    for (const params of [{ saveId: 'a' }, { saveId: 'b' }, { saveId: 'a', remove: [1] }, {}, {}]) await send(params);
    assert.equal(saved.length, 5);
  });

  it('is tried again if it failed', async () => {
    const { send } = setUp(async (count) => assert.notEqual(count, 1));
    assert.equal((await send({ saveId: 'a' }))[0], 500);
    assert.deepEqual(await send({ saveId: 'a' }), [200, null]);
  });

  it('is forgotten once later answers have taken up the room', async () => {
    const { saved, send } = setUp(async () => ({ rows: ['x'.repeat(8_000_000)] }));
    for (const saveId of ['a', 'b', 'c', 'c', 'b', 'a']) await send({ saveId });
    assert.deepEqual(
      saved.map(({ saveId }) => saveId),
      ['a', 'b', 'c', 'a'],
    );
  });
});

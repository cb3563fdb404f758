import { mkdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';

const FOLDER = 'node_modules/.cache/demo';
const SLOW_MILLISECONDS = 1500;

/**
 * A plugin for Vite, which serves /api/flights. The database is opened by the first request, and keeps its edits in a
 * file, unless DEMO_DATABASE is `:memory:`.
 */
export function demoDatabase() {
  let opening;

  async function open(server) {
    mkdirSync(FOLDER, { recursive: true });
    const { openFlights } = await server.ssrLoadModule('/database/server/flights.ts');
    const { handler, close } = await openFlights(process.env.DEMO_DATABASE ?? `${FOLDER}/flights.duckdb`);
    return { listener: getRequestListener(handler, { overrideGlobalObjects: false }), close };
  }

  async function answer(server, request, response) {
    // The switches on the page set these cookies.
    const isOn = (name) => request.headers.cookie?.split('; ').includes(`${name}=true`);
    if (isOn('slow-network')) await setTimeout(SLOW_MILLISECONDS);
    if (isOn('failing-network')) return request.socket.destroy();

    opening ??= open(server);
    try {
      await (await opening).listener(request, response);
    } catch (error) {
      // Most likely another `npm start` has the file. The next request tries again.
      opening = undefined;
      server.config.logger.error(error.message);
      response
        .writeHead(503)
        .end(JSON.stringify({ error: { message: 'The database did not open: see the terminal.' } }));
    }
  }

  return {
    name: 'demo-database',
    configureServer(server) {
      server.middlewares.use('/api/flights', (request, response) => void answer(server, request, response));
    },
    async closeBundle() {
      const opened = opening;
      opening = undefined;
      await opened?.then(
        ({ close }) => close(),
        () => {},
      );
    },
  };
}

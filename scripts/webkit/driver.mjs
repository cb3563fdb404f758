// WebKitGTK's WebDriver server, on a display, a port and a home folder of its own, so that runs cannot meet.
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Daemon } from './daemon.mjs';

const HOST = '127.0.0.1';

/** A browser that takes nothing from the desktop around it, and starts no service that would outlive it. */
const environment = (display, home) => ({
  PATH: process.env.PATH,
  HOME: home,
  DISPLAY: display,
  LANG: 'en_US.UTF-8',
  GDK_BACKEND: 'x11',
  GSETTINGS_BACKEND: 'memory',
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
  // With no graphics card, compositing is emulated and doubles the time that the tests take.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
});

/** Presses on the same pixel, and only those, make a double click, however far apart a busy machine pulls them. */
function writeGtkSettings(home) {
  for (const version of ['3.0', '4.0']) {
    const folder = join(home, '.config', `gtk-${version}`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      join(folder, 'settings.ini'),
      '[Settings]\ngtk-double-click-time=3600000\ngtk-double-click-distance=1\n',
    );
  }
}

async function findFreePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export class Driver {
  #daemons = [];
  #home;
  #origin;

  async start({ xvfbPath, driverPath }) {
    // Xvfb picks a display that is free, and prints its number once it is ready.
    const xvfb = this.#run(xvfbPath, [
      '-displayfd',
      '1',
      '-screen',
      '0',
      '1920x1200x24',
      '-nolisten',
      'tcp',
      '-noreset',
    ]);
    const [number] = await xvfb.until(once(xvfb.output, 'data'));

    const port = await findFreePort();
    this.#home = mkdtempSync(join(tmpdir(), 'hot-grid-webkit-'));
    writeGtkSettings(this.#home);
    this.#origin = `http://${HOST}:${port}`;
    const env = environment(`:${Number(number)}`, this.#home);
    const server = this.#run(driverPath, [`--host=${HOST}`, `--port=${port}`], env);
    await server.until(this.#answerOf(server));
  }

  /** Opens a browser. Returns a function that sends it a command. */
  async openSession() {
    const { sessionId } = await this.#send('POST', '/session', { capabilities: {} });
    return (method, path, body) => this.#send(method, `/session/${sessionId}${path}`, body);
  }

  async stop() {
    for (const daemon of this.#daemons.splice(0).reverse()) await daemon.stop();
    if (this.#home) rmSync(this.#home, { recursive: true, force: true });
  }

  #run(program, args, env) {
    const daemon = new Daemon(program, args, env);
    this.#daemons.push(daemon);
    return daemon;
  }

  async #answerOf(server) {
    while (server.isRunning) {
      const status = await this.#send('GET', '/status').catch(() => undefined);
      if (status) return;
      await sleep(50);
    }
    await server.ended;
  }

  async #send(method, path, body) {
    const response = await fetch(this.#origin + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver refused ${method} ${path}: ${value.error}. ${value.message}`);
    return value;
  }
}

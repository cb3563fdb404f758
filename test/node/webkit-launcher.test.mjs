// Small programs stand in for Xvfb and for WebKit's driver, so nothing needs installing.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Driver } from '../../scripts/webkit/driver.mjs';

describe("WebKit's driver and display", { skip: process.platform !== 'linux', timeout: 120_000 }, () => {
  let folder;
  let programs;

  function addProgram(name, script) {
    const path = join(folder, name);
    const prelude = `const note = (entry) => require('fs').appendFileSync('${folder}/notes', JSON.stringify(entry) + '\\n');`;
    writeFileSync(path, `#!${process.execPath}\n${prelude}\n${script}`, { mode: 0o755 });
    return path;
  }

  const notes = () => readFileSync(join(folder, 'notes'), 'utf8').trim().split('\n').map(JSON.parse);

  /** An orphan stays listed as a zombie where nothing reaps it, as in some containers. */
  function isRunning({ pid }) {
    try {
      return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    } catch {
      return false;
    }
  }

  async function untilAllHaveEnded() {
    for (let tries = 0; tries < 400 && notes().some(isRunning); tries++) await sleep(50);
    assert.deepEqual(notes().filter(isRunning), []);
  }

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'hot-grid-programs-'));
    programs = {
      xvfbPath: addProgram('Xvfb', `note({ pid: process.pid }); console.log(process.pid); setInterval(() => {}, 1e6);`),
      driverPath: addProgram(
        'WebKitWebDriver',
        `const browser = require('child_process').spawn('sleep', ['600']);
        const port = Number(process.argv.at(-1).split('=')[1]);
        note({ pid: browser.pid });
        note({ pid: process.pid, port, display: process.env.DISPLAY, home: process.env.HOME });
        require('http').createServer((_, response) => response.end('{"value":{}}')).listen(port, '127.0.0.1');`,
      ),
    };
  });
  afterEach(() => {
    for (const { home } of notes()) if (home) rmSync(home, { recursive: true, force: true });
    rmSync(folder, { recursive: true });
  });

  it('are apart for each run, and leave nothing behind', async () => {
    const drivers = [new Driver(), new Driver()];
    await Promise.all(drivers.map((driver) => driver.start(programs)));
    const [first, second] = notes().filter(({ port }) => port);
    const running = notes().filter(isRunning);
    await Promise.all(drivers.map((driver) => driver.stop()));

    assert.equal(running.length, 6);
    for (const key of ['port', 'display', 'home']) assert.notEqual(first[key], second[key]);
    await untilAllHaveEnded();
    assert.equal(existsSync(first.home), false);
  });

  it('end, with the browser, when the test runner is killed', async () => {
    const script = `const { Driver } = await import('./scripts/webkit/driver.mjs');
      await new Driver().start(${JSON.stringify(programs)});
      console.log('started');`;
    const runner = spawn(process.execPath, ['--input-type=module', '--eval', script]);
    await once(runner.stdout, 'data');
    const running = notes().filter(isRunning);
    runner.kill('SIGKILL');

    assert.equal(running.length, 3);
    await untilAllHaveEnded();
  });

  it('pass on why the driver could not start', async () => {
    const driverPath = addProgram('broken', `console.error('No such library.'); process.exit(1);`);
    const driver = new Driver();
    await assert.rejects(driver.start({ ...programs, driverPath }), /broken ended early\. No such library\./);
    await driver.stop();
    await untilAllHaveEnded();
  });
});

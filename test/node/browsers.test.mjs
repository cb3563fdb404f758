// Each test has a PATH of its own, with no browser and a stand-in for apt-get, so nothing is installed.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, it } from 'node:test';

// Elsewhere a browser is also found in its usual place, which no PATH hides.
describe('finding a browser', { skip: process.platform !== 'linux' }, () => {
  let bin;
  const addProgram = (name, script = '') => writeFileSync(join(bin, name), `#!/bin/sh\n${script}`, { mode: 0o755 });
  const calls = () => readFileSync(join(bin, 'calls'), { encoding: 'utf8', flag: 'a+' }).split('\n').filter(Boolean);

  /** Its `install` makes the package's program. */
  function addAptGet({ failsAt = 'nothing' } = {}) {
    addProgram(
      'apt-get',
      `shift 2
      echo "$DEBIAN_FRONTEND $*" >> "$PATH/calls"
      if [ "$1" = ${failsAt} ]; then echo "E: $1 failed"; exit 100; fi
      case "$4" in webkit2gtk-driver) program=WebKitWebDriver;; xvfb) program=Xvfb;; *) program=$4;; esac
      if [ "$1" = install ]; then : > "$PATH/$program"; fi`,
    );
  }

  function run(script, { userId = 0, env } = {}) {
    const options = { env: { PATH: bin, ...env }, encoding: 'utf8' };
    const asUser = `process.getuid = () => ${userId}; ${script}`;
    return spawnSync(process.execPath, ['--input-type=module', '--eval', asUser], options);
  }

  function ensure(name, options) {
    const script = `const { ensureBrowser } = await import('./scripts/browsers.mjs');
      process.stdout.write(ensureBrowser('${name}'));`;
    return run(script, options);
  }

  const configure = (env) => run(`await import('./web-test-runner.config.mjs');`, { env });

  beforeEach(() => {
    bin = mkdtempSync(join(tmpdir(), 'hot-grid-path-'));
    symlinkSync('/usr/bin/env', join(bin, 'env'));
  });
  afterEach(() => rmSync(bin, { recursive: true }));

  for (const [name, debianPackage] of Object.entries({ chromium: 'chromium', firefox: 'firefox-esr' })) {
    it(`installs ${debianPackage} when there is none, once, and asks no question`, () => {
      addAptGet();
      assert.equal(ensure(name).stdout, join(bin, debianPackage));
      assert.equal(ensure(name).stdout, join(bin, debianPackage));
      assert.deepEqual(calls(), ['noninteractive update -qq', `noninteractive install -y -qq ${debianPackage}`]);
    });
  }

  it("installs WebKit's driver and a display for it, once", () => {
    addAptGet();
    assert.equal(configure({ BROWSERS: 'webkit' }).status, 0);
    assert.equal(configure({ BROWSERS: 'webkit' }).status, 0);
    assert.deepEqual(
      calls().filter((call) => call.includes('install')),
      ['noninteractive install -y -qq webkit2gtk-driver', 'noninteractive install -y -qq xvfb'],
    );
  });

  it('says what WebKit lacks when it cannot be installed', () => {
    assert.match(configure({ BROWSERS: 'webkit' }).stderr, /No webkit found\. Install it, or set WEBKIT_DRIVER_PATH/);
    addProgram('WebKitWebDriver');
    assert.match(configure({ BROWSERS: 'webkit' }).stderr, /No Xvfb found\. Install it, or set XVFB_PATH/);
  });

  it('takes one from PATH, passing over a folder of such a name', () => {
    addAptGet();
    mkdirSync(join(bin, 'chromium'));
    addProgram('google-chrome');
    assert.equal(ensure('chromium').stdout, join(bin, 'google-chrome'));
    assert.deepEqual(calls(), []);
  });

  it('prefers the one in CHROME_PATH, and tells when that is wrong', () => {
    addProgram('chromium');
    const env = { CHROME_PATH: join(bin, 'mine') };
    assert.match(ensure('chromium', { env }).stderr, /CHROME_PATH names .*mine, which is not a file/);
    addProgram('mine');
    assert.equal(ensure('chromium', { env }).stdout, env.CHROME_PATH);
  });

  it('installs through sudo for anyone but root', () => {
    addAptGet();
    addProgram('sudo', 'echo sudo >> "$PATH/calls"; exec "$@"');
    assert.equal(ensure('chromium', { userId: 1000 }).stdout, join(bin, 'chromium'));
    assert.equal(calls().filter((call) => call === 'sudo').length, 2);
  });

  it('installs although one source of packages could not be read', () => {
    addAptGet({ failsAt: 'update' });
    assert.equal(ensure('chromium').stdout, join(bin, 'chromium'));
  });

  it('says what to do when there is no apt-get, no sudo, or no such package', () => {
    const advice = /No firefox found\. Install it, or set FIREFOX_PATH/;
    assert.match(ensure('firefox').stderr, advice);
    addAptGet({ failsAt: 'install' });
    assert.match(ensure('firefox', { userId: 1000 }).stderr, advice);
    const { stderr, status } = ensure('firefox');
    assert.match(stderr, /E: install failed/);
    assert.match(stderr, advice);
    assert.equal(status, 1);
  });

  it('lists the browsers when asked for another', () => {
    assert.match(ensure('safari').stderr, /There is no browser "safari"\. There are: chromium, firefox, webkit\./);
  });
});

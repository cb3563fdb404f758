// Finds the browsers that the tests and benchmarks run in, and installs Debian's package when there is none.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const BROWSERS = {
  chromium: {
    variable: 'CHROME_PATH',
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    ],
    debianPackage: 'chromium',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    commands: ['firefox-esr', 'firefox'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
    debianPackage: 'firefox-esr',
  },
  // The program is WebKitGTK's driver, which knows where its browser is.
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    commands: ['WebKitWebDriver'],
    debianPackage: 'webkit2gtk-driver',
  },
};

const XVFB = { variable: 'XVFB_PATH', commands: ['Xvfb'], debianPackage: 'xvfb' };

const isRoot = process.getuid?.() === 0;
const onPath = (command) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export const CHROMIUM_ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-smooth-scrolling',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** A failure is not thrown. `update` fails if any one source does, and the package may be in another. */
function aptGet(...words) {
  // A machine that has just started may still be running its own updates, which hold the lock.
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=300', ...words];
  const [program, ...rest] = isRoot ? command : ['sudo', ...command];
  // It prints to stderr, since a caller's stdout may be a report.
  spawnSync(program, rest, { stdio: ['inherit', 2, 2] });
}

function ensureProgram(name, { variable, commands, places = [], debianPackage }) {
  const chosen = process.env[variable];
  if (chosen && !isFile(chosen)) throw new Error(`${variable} names ${chosen}, which is not a file.`);

  const find = () => chosen || [...commands.flatMap(onPath), ...places].find(isFile);
  if (!find() && onPath('apt-get').some(isFile)) {
    console.error(`No ${name} found: installing the ${debianPackage} package${isRoot ? '' : ' with sudo'}.`);
    aptGet('update', '-qq');
    aptGet('install', '-y', '-qq', debianPackage);
  }
  const path = find();
  if (!path) throw new Error(`No ${name} found. Install it, or set ${variable} to its program.`);
  return path;
}

/** Returns the path of the browser's program. */
export function ensureBrowser(name) {
  if (!Object.hasOwn(BROWSERS, name))
    throw new Error(`There is no browser "${name}". There are: ${Object.keys(BROWSERS).join(', ')}.`);
  return ensureProgram(name, BROWSERS[name]);
}

/** Returns the path of the X server that WebKitGTK draws on, since it has no headless mode. */
export const ensureXvfb = () => ensureProgram('Xvfb', XVFB);

export const launchChromium = (options) =>
  puppeteer.launch({
    executablePath: ensureBrowser('chromium'),
    args: CHROMIUM_ARGUMENTS,
    timeout: 180_000,
    ...options,
  });

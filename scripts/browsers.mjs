// Finds the browsers that the tests and benchmarks run in, and installs Debian's package when there is none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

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
};

const isRoot = process.getuid?.() === 0;
const onPath = (command) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));

export const CHROMIUM_ARGUMENTS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-smooth-scrolling',
  // Chromium refuses to start its sandbox as root.
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** Returns the path of the browser's program. */
export function ensureBrowser(name) {
  const { variable, commands, places, debianPackage } = BROWSERS[name];
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} names ${chosen}, which does not exist.`);

  const find = () => chosen || [...commands.flatMap(onPath), ...places].find(existsSync);
  if (!find() && onPath('apt-get').some(existsSync)) {
    console.log(`No ${name} found: installing the ${debianPackage} package.`);
    const aptGet = `${isRoot ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get`;
    execSync(`${aptGet} update -qq && ${aptGet} install -y -qq ${debianPackage}`, { stdio: 'inherit' });
  }
  const path = find();
  if (!path) throw new Error(`No ${name} found. Install it, or set ${variable} to its program.`);
  return path;
}

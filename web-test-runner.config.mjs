import { availableParallelism } from 'node:os';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { CHROMIUM_ARGUMENTS, ensureBrowser } from './scripts/browsers.mjs';
import { WebKitLauncher } from './scripts/webkit/launcher.mjs';
import { bundleTests, drivePage, tallyReporter } from './test/support/runner-plugins.mjs';

const LAUNCH_OPTIONS = {
  chromium: { args: CHROMIUM_ARGUMENTS, ignoreDefaultArgs: ['--hide-scrollbars'] },
  firefox: { browser: 'firefox' },
};

const browsers = (process.env.BROWSERS ?? 'chromium').split(',').map((name) => {
  const defaultViewport = { width: 1000, height: 700 };
  if (name === 'webkit') return new WebKitLauncher(defaultViewport);
  const launcher = chromeLauncher({
    launchOptions: { ...LAUNCH_OPTIONS[name], executablePath: ensureBrowser(name), defaultViewport },
  });
  // A failure is reported under this name.
  return Object.assign(launcher, { name });
});

export default {
  files: 'test/**/*.test.{ts,tsx}',
  browsers,
  // Real keys go to the page that has focus, so a browser runs one page at a time.
  concurrency: 1,
  // Each browser has a focus and a clipboard of its own, and spends much of its time waiting for frames.
  concurrentBrowsers: availableParallelism() + 1,
  // A free port is chosen from here upwards; a spread lets several runs start at once.
  port: 8100 + (process.pid % 800),
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ args }) => !/Lit is in dev mode|Angular is running in development mode/.test(args[0]),
  plugins: [bundleTests, drivePage],
  reporters: [defaultReporter({ reportTestProgress: process.stdout.isTTY === true }), tallyReporter],
};

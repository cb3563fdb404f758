// Web Test Runner's launcher for WebKitGTK, which Puppeteer cannot drive.
import { ensureBrowser, ensureXvfb } from '../browsers.mjs';
import { Driver } from './driver.mjs';
import { Page } from './page.mjs';

export class WebKitLauncher {
  name = 'webkit';
  type = 'webdriver';
  #programs = { driverPath: ensureBrowser('webkit'), xvfbPath: ensureXvfb() };
  #driver = new Driver();
  #started;
  #viewport;
  #sessionId;
  #page;

  constructor(viewport) {
    this.#viewport = viewport;
  }

  /** Each file gets a new browser, since the driver's idea of the mouse would spoil the next file's drags. */
  async startSession(sessionId, url) {
    await (this.#started ??= this.#driver.start(this.#programs));
    this.#page = new Page(await this.#driver.openSession());
    this.#sessionId = sessionId;
    await this.#page.setViewport(this.#viewport);
    await this.#page.goto(url);
  }

  async stopSession() {
    this.#sessionId = undefined;
    await this.#page.close();
    return {};
  }

  isActive(sessionId) {
    return sessionId === this.#sessionId;
  }

  getBrowserUrl() {
    return this.#page.url();
  }

  getPage() {
    return this.#page;
  }

  stop() {
    return this.#driver.stop();
  }
}

// The part of Puppeteer's page that the tests drive, over a WebDriver session.
import { setTimeout as sleep } from 'node:timers/promises';
import { Keyboard } from './keyboard.mjs';
import { Mouse } from './mouse.mjs';

const MOST_RESIZES = 50;

export class Page {
  #send;

  constructor(send) {
    this.#send = send;
    const perform = (source) => send('POST', '/actions', { actions: [source] });
    this.keyboard = new Keyboard(perform);
    this.mouse = new Mouse(perform);
  }

  goto(url) {
    return this.#send('POST', '/url', { url });
  }

  url() {
    return this.#send('GET', '/url');
  }

  /** WebDriver sizes the window, which also holds the browser's toolbar, and so is at least about 450 pixels wide. */
  async setViewport({ width, height }) {
    for (let count = 0; count < MOST_RESIZES; count++) {
      const outer = await this.#send('GET', '/window/rect');
      const [innerWidth, innerHeight] = await this.#evaluate('[innerWidth, innerHeight]');
      if (innerWidth === width && innerHeight === height) return;
      const size = { width: outer.width + width - innerWidth, height: outer.height + height - innerHeight };
      await this.#send('POST', '/window/rect', size);
      await sleep(20);
    }
    throw new Error(`WebKit's window cannot show a page of ${width} by ${height}.`);
  }

  close() {
    return this.#send('DELETE', '');
  }

  #evaluate(expression) {
    return this.#send('POST', '/execute/sync', { script: `return ${expression}`, args: [] });
  }
}

// A program that runs in the background, and never outlives this process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * The shell waits for its input to close, as it does however Node ends, even by SIGKILL. It then ends its process
 * group: the program, and all that the program started.
 */
const TETHER = `exec 4<&0
(read -r _ <&4; kill -TERM 0) >/dev/null 2>&1 &
exec "$@" </dev/null 4<&-`;

export class Daemon {
  #child;
  #errors = '';

  constructor(program, args, env = process.env) {
    this.program = program;
    this.#child = spawn('/bin/sh', ['-c', TETHER, 'sh', program, ...args], { env, detached: true });
    this.#child.stderr.on('data', (text) => (this.#errors = (this.#errors + text).slice(-2000)));
    this.output = this.#child.stdout.resume();
    this.ended = once(this.#child, 'close');
  }

  get isRunning() {
    return this.#child.exitCode === null && this.#child.signalCode === null;
  }

  /** Resolves as `readiness` does, or rejects with the program's last words if it ends first. */
  until(readiness) {
    const failure = this.ended.then(() => {
      throw new Error(`${this.program} ended early. ${this.#errors}`.trim());
    });
    return Promise.race([readiness, failure]);
  }

  async stop() {
    this.#child.stdin.destroy();
    await this.ended;
  }
}

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { after, describe, it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';

const scratch = mkdtempSync(join(tmpdir(), 'hot-grid-tarball-'));
execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], { stdio: 'pipe' });
const tarball = join(scratch, readdirSync(scratch)[0]);
execFileSync('tar', ['-xf', tarball, '-C', scratch]);

const root = join(scratch, 'package');
const files = readdirSync(root, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
const read = (path) => readFileSync(join(root, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const targetsOf = (entry) => (typeof entry === 'string' ? [entry] : Object.values(entry).flatMap(targetsOf));

describe('the tarball', () => {
  after(() => rmSync(scratch, { recursive: true }));

  it('has every file that package.json names, and the licence', () => {
    const named = [...targetsOf(manifest.exports), manifest.types, manifest.customElements, 'LICENSE', 'README.md'];
    assert.deepEqual(
      named.filter((path) => !files.includes(posix.normalize(path))),
      [],
    );
  });

  it('has no tests, demo or path of the machine that built it', () => {
    assert.deepEqual(
      files.filter((path) => /^(test|demo|bench|scripts)\b/.test(path)),
      [],
    );
    assert.deepEqual(
      files.filter((path) => /\.(js|map|ts|json|md)$/.test(path) && read(path).includes(`${process.cwd()}/`)),
      [],
    );
  });

  it('is clean by publint', async () => {
    const { messages, pkg } = await publint({ pkgDir: root, pack: false, strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has types that resolve for ES modules, by "Are the types wrong?"', () => {
    const attw = 'node_modules/@arethetypeswrong/cli/dist/index.js';
    const { status, stdout, stderr } = spawnSync(process.execPath, [attw, tarball, '--profile', 'esm-only'], {
      encoding: 'utf8',
    });
    assert.equal(status, 0, stdout + stderr);
  });

  it('has the licence text of each library in the bundle', () => {
    const { sources } = JSON.parse(read('dist/bundle.js.map'));
    const libraries = new Set(sources.flatMap((path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
    assert.ok(libraries.has('dompurify'));
    const notices = read('dist/bundle.licenses.md').split(/^## /m);
    for (const library of libraries) {
      assert.match(notices.find((notice) => notice.startsWith(`${library} `)) ?? '', /copyright/i, library);
    }
    assert.match(read('dist/bundle.js'), /^\/\*!.*bundle\.licenses\.md/);
  });

  it('has the licence text of each library in the folder beside the bundle', () => {
    const maps = files.filter((path) => /^dist\/bundle\/.*\.map$/.test(path));
    const sources = maps.flatMap((path) => JSON.parse(read(path)).sources);
    const libraries = new Set(sources.flatMap((path) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
    assert.ok(libraries.has('hyparquet'));
    const notices = read('dist/bundle/licenses.md').split(/^## /m);
    for (const library of libraries) {
      assert.match(notices.find((notice) => notice.startsWith(`${library} `)) ?? '', /copyright/i, library);
    }
  });

  it('has each source map that a script names, with the sources inside', () => {
    for (const path of files.filter((path) => path.endsWith('.js'))) {
      const [, address] = /^\/\/# sourceMappingURL=(.*)/m.exec(read(path)) ?? [];
      if (!address) assert.doesNotMatch(read(path), /^(export )?(function|class) /m, `${path} has code and no map`);
      if (!address) continue;
      const { sources, sourcesContent = [] } = JSON.parse(read(posix.join(posix.dirname(path), address)));
      assert.equal(sourcesContent.filter((text) => typeof text === 'string').length, sources.length, path);
    }
  });

  for (const path of ['dist/bundle.js', 'dist/grid/grid.js']) {
    it(`maps a place in ${path} to its line of TypeScript`, () => {
      const lines = read(path).split('\n');
      const call = /(?<=\.)add\(.ht-container.\)/;
      const line = lines.findIndex((text) => call.test(text));
      const map = JSON.parse(read(`${path}.map`));
      const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].search(call));
      assert.match(originalSource, /src\/grid\/grid\.ts$/);
      assert.match(map.sourcesContent[map.sources.indexOf(originalSource)].split('\n')[originalLine], call);
    });
  }
});

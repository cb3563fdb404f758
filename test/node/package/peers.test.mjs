// npm refuses a package whose optional peers are present in a version outside their range.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';

const scratch = mkdtempSync(join(tmpdir(), 'hot-grid-peers-'));
// The npm that runs the tests describes this checkout in variables, which the npm of the app must not inherit.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name)),
);
const run = (cwd, command, ...words) => promisify(execFile)(command, words, { cwd, env, maxBuffer: 2 ** 26 });

const react = (major) => ({
  name: `React ${major}`,
  major,
  packages: ['react', 'react-dom'],
  script: `import { HotTable } from 'hot-grid/react-wrapper';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement(HotTable)));`,
  output: '<hot-grid class="handsontable"></hot-grid>',
});

const angular = (major) => ({
  name: `Angular ${major}`,
  major,
  packages: ['@angular/core', '@angular/compiler'],
  script: `import { HotTableComponent } from 'hot-grid/angular-wrapper';
    import { reflectComponentType } from '@angular/core';
    console.log(reflectComponentType(HotTableComponent).inputs.map(({ propName }) => propName).sort().join());`,
  output: 'ariaLabel,data,settings',
});

describe('npm install of the package', () => {
  let tarball;
  before(async () => {
    await run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
    tarball = join(scratch, readdirSync(scratch)[0]);
  });
  after(() => rmSync(scratch, { recursive: true }));

  for (const { name, major, packages, script, output } of [react(18), react(19), angular(21), angular(22)]) {
    it(`works beside ${name}, whose wrapper then loads`, async () => {
      const root = mkdtempSync(join(scratch, 'app-'));
      const dependencies = Object.fromEntries(packages.map((one) => [one, `^${major}`]));
      writeFileSync(join(root, 'package.json'), JSON.stringify({ private: true, dependencies }));
      await run(
        root,
        'npm',
        'install',
        '--prefer-offline',
        '--no-audit',
        '--no-fund',
        '--no-legacy-peer-deps',
        tarball,
      );

      const { version } = JSON.parse(readFileSync(join(root, 'node_modules', packages[0], 'package.json'), 'utf8'));
      assert.equal(parseInt(version), major);
      const { stdout } = await run(root, process.execPath, '--input-type=module', '-e', script);
      assert.equal(stdout.trim(), output);
    });
  }
});

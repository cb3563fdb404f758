// The adapters import the package by its name. This makes those imports relative in the built files: a development
// server may fetch a named package from elsewhere than a file that an alias led to, and so load two copies.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const OWN_IMPORT = new RegExp(`^((?:import|export)\\b[^'"]*['"])${name}(/[^'"]*)?(?=['"])`, 'gm');

const scripts = ['dist/react', 'dist/angular']
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`),
  )
  .filter((path) => path.endsWith('.js'));

for (const path of scripts) {
  const relate = (_, start, subpath = '') => start + posix.relative(posix.dirname(path), exports[`.${subpath}`]);
  writeFileSync(path, readFileSync(path, 'utf8').replace(OWN_IMPORT, relate));
}

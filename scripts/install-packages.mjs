// Installs the dependencies when they are missing or older than the lock file, so that one command is all the set-up.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

function versionIn(folder) {
  try {
    return JSON.parse(readFileSync(`${folder}/package.json`, 'utf8')).version;
  } catch {
    return undefined;
  }
}

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const isOutdated = ([folder, { version, optional }]) => folder && !optional && versionIn(folder) !== version;

if (Object.entries(packages).some(isOutdated))
  execSync('npm install --no-save --include=dev --ignore-scripts --prefer-offline', { stdio: 'inherit' });

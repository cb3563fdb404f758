import { apiReport } from './api-report.mjs';
import { PAGES } from './pages.mjs';

/** The committed files that are made from the built package, by path. */
export function referenceFiles() {
  const pages = Object.entries(PAGES).map(([name, write]) => [`docs/reference/${name}.md`, write()]);
  return new Map([...pages, ['docs/reference/api-report.txt', apiReport()]]);
}

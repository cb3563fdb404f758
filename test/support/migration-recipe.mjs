// The recipe in docs/migrating.md, read from that page, so that tests run what a reader would copy.
import { BLOCKS } from './docs.mjs';

const blockWith = (text) => BLOCKS.find(({ path, code }) => path === 'docs/migrating.md' && code.includes(text)).code;

export const RECIPE_PATHS = JSON.parse(blockWith('"paths"')).compilerOptions.paths;

export const { default: RECIPE_VITE } = await import(`data:text/javascript,${encodeURIComponent(blockWith('alias:'))}`);

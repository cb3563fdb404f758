import pages from './pages.json';

export type Page = (typeof pages)[number];

const currentPath = location.pathname.replace(/index\.html$/, '');

export const currentPage = pages.find(({ path }) => path === currentPath) as Page;

/** In the order of pages.json. */
export const groups = [...new Set(pages.map(({ group }) => group))].map((name) => ({
  name,
  pages: pages.filter(({ group }) => group === name),
}));

// Mounts Vue apps for tests, from template text, and fails a test in which Vue warns.
import { expect } from '@open-wc/testing';
import 'hot-grid';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { addToPage, afterTest, frames } from './grid.js';

export * from 'vue/dist/vue.esm-bundler.js';

// Vue's plugin for a bundler would set these.
Object.assign(globalThis, {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
});

export async function mount(template, state = {}, components = {}) {
  const container = addToPage('<div></div>');
  const warnings = [];
  const app = createApp({ template, components, setup: typeof state === 'function' ? state : () => state });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('hot-');
  app.config.warnHandler = (message) => warnings.push(message);
  app.mount(container);
  afterTest(() => {
    app.unmount();
    expect(warnings).to.eql([]);
  });
  await frames();
  const grid = container.querySelector('hot-grid');
  return { container, grid, hot: grid.hot };
}

import { registerPluginsAtOnce } from '../features/register-at-once.js';

export * from '../index.js';
export { default } from '../index.js';

registerPluginsAtOnce();

export type * from '../api/data-source.js';
export { httpSource, type HttpSourceInit } from '../source/http-source.js';
export { SourceError } from '../source/source-error.js';

export type * from '../api/data-source.js';
export { SourceError } from '../source/source-error.js';
export type { SqlColumnType } from '../sql/columns/column.js';
export { createHandler, type HandlerOptions, type SourceForRequest } from '../sql/handler/create-handler.js';
export type { SqlSourceOptions } from '../sql/options.js';
export { sqlSource } from '../sql/sql-source.js';

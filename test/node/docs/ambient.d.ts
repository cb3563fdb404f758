// The names that an example in the manual may use without declaring them.
declare const grid: import('hot-grid').HotGrid;
declare const hot: import('hot-grid').Grid;
declare const container: HTMLElement;
declare const input: HTMLInputElement;

// These stand for the reader's own code.
declare const makers: { name: string; country: string }[];
declare function archive(values: unknown[][]): void;
declare function findCities(country: string, query: string): Promise<string[]>;
declare function isFree(name: string): Promise<boolean>;
declare function sizesFor(row: number): string[];
declare module '*/stars' {
  export const settings: import('hot-grid').GridSettings;
}
declare module '@vitejs/plugin-vue';

// The reader's server.
declare const db: import('kysely').Kysely<{ orders: { id: number; shop_id: number } }>;
declare const options: import('hot-grid/sql').SqlSourceOptions<{ orders: { id: number; shop_id: number } }>;
declare const handler: (request: Request) => Promise<Response>;
declare function userOf(request: Request): Promise<{ shopId: number } | undefined>;
declare function freshToken(): Promise<string>;
declare module 'express';

// The reader's React or Vue component.
declare const rows: { id: number; item: string }[];
declare const notes: Record<string, string>;
declare const ref: import('react').RefObject<import('hot-grid/react').HotTableRef | null>;
declare function save(changes: unknown[] | null): void;
declare function setNote(id: string, note: string): void;
declare function setRows(rows: unknown[]): void;

// The reader's Angular classes.
declare class App {}
declare class Shop {
  currency(): string;
}

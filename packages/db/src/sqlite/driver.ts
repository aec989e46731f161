import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';

// Version 13 crashes on Node 20. Version 12, compiled for Node 24, aborts when a statement is garbage-collected.
const name = Number.parseInt(process.versions.node, 10) >= 22 ? 'better-sqlite3-13' : 'better-sqlite3';

export const Database: typeof Sqlite = createRequire(import.meta.url)(name);
export type Database = Sqlite.Database;

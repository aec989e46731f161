import { createRequire } from 'node:module';
import type { Schema } from '@hallpass/db';
import { sqliteKit } from '@hallpass/db/sqlite/dialect.ts';

// drizzle-kit's ES module build does not load in Node.
const kit: typeof import('drizzle-kit/api') = createRequire(import.meta.url)('drizzle-kit/api');

interface Engine {
  /** drizzle-kit's description of the tables, or of an empty database. */
  snapshot(schema?: Schema<Record<string, unknown>>): Promise<object>;
  diff(before: object, after: object): Promise<string[]>;
}

export const engines: Record<string, Engine> = {
  sqlite: {
    snapshot: (schema) => kit.generateSQLiteDrizzleJson(schema?.tables(sqliteKit) ?? {}, undefined, 'snake_case'),
    diff: kit.generateSQLiteMigration,
  },
};

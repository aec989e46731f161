import { createRequire } from 'node:module';
import type { Schema } from '@hallpass/db';
import { postgresKit } from '@hallpass/db/postgres/dialect.ts';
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
  postgres: {
    snapshot: async (schema) =>
      kit.generateDrizzleJson(schema?.tables(postgresKit) ?? {}, undefined, undefined, 'snake_case'),
    // Unqualified, so that the tables can live in whichever schema the search path names.
    diff: async (before, after) =>
      (await kit.generateMigration(before, after)).map((sql) => sql.replaceAll('"public".', '')),
  },
};

import { readMigrations } from './migrations.ts';
import type { Db, Schema } from './types.ts';

/** Opens the database at `url` and brings it up to this release's schema. */
export async function openDb<T>(url: string, schema: Schema<T>): Promise<Db<T>> {
  const { openSqlite } = await import('./sqlite/open.ts');
  return openSqlite(url, schema, readMigrations(schema.app, 'sqlite'));
}

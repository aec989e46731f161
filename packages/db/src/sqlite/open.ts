import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { type Migration, pendingMigrations } from '../migrations.ts';
import type { Db, Schema, Tx } from '../types.ts';
import { sqliteKit, sqliteQueries } from './dialect.ts';
import { appliedMigrations, migrate } from './migrate.ts';
import { writeQueue } from './write-queue.ts';

export function openSqlite<T>(path: string, schema: Schema<T>, migrations: Migration[]): Db<T> {
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    closeSync(openSync(path, 'a', 0o600));
  }
  const sqlite = new Database(path, { timeout: 30_000 });
  try {
    // First, so that a database which this release refuses stays untouched.
    const pending = pendingMigrations(migrations, appliedMigrations(sqlite));
    sqlite.pragma('journal_mode = WAL');
    sqlite.pragma('synchronous = FULL');
    if (pending.length > 0) migrate(sqlite, migrations);
    sqlite.pragma('foreign_keys = ON');
    // SQLite's own waiting blocks the whole process, so the write queue does nearly all of it.
    sqlite.pragma('busy_timeout = 5');
  } catch (error) {
    sqlite.close();
    throw error;
  }

  const queue = writeQueue(sqlite);
  const tx: Tx<T> = { q: sqliteQueries(sqlite), t: schema.tables(sqliteKit), lock: async () => {} };
  return {
    q: tx.q,
    t: tx.t,
    write: (work) => queue.write(() => work(tx)),
    probe: () => queue.write(async () => {}),
    async close() {
      await queue.idle();
      sqlite.close();
    },
  };
}

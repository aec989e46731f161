import type { Database } from 'better-sqlite3';
import { CREATE_LEDGER, type Migration, pendingMigrations } from '../migrations.ts';

export function appliedMigrations(sqlite: Database): string[] {
  const tables = sqlite.prepare("SELECT name FROM sqlite_master WHERE type = 'table'").pluck().all();
  if (tables.length === 0) return [];
  if (!tables.includes('hallpass_migrations')) throw new Error(`${sqlite.name} is not a Hallpass database.`);
  return sqlite.prepare<[], string>('SELECT name FROM hallpass_migrations ORDER BY name').pluck().all();
}

export function migrate(sqlite: Database, migrations: Migration[]): void {
  // Set outside the transaction, where it has an effect. Left on, a table rebuild would delete child rows.
  sqlite.pragma('foreign_keys = OFF');
  sqlite
    .transaction(() => {
      // Asked under the write lock, because another process may have migrated meanwhile.
      const pending = pendingMigrations(migrations, appliedMigrations(sqlite));
      sqlite.exec(CREATE_LEDGER);
      for (const { name, sql } of pending) {
        sqlite.exec(sql);
        sqlite.prepare('INSERT INTO hallpass_migrations VALUES (?)').run(name);
      }
      if (sqlite.prepare('PRAGMA foreign_key_check').get()) {
        throw new Error('A migration would leave rows without their parent, so none was applied.');
      }
    })
    .immediate();
}

import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { Kit } from './kit.ts';

/** Queries are typed against one dialect, and limited to the builders that behave alike on both engines. */
export type Queries = Pick<NodePgDatabase, 'select' | 'selectDistinct' | 'insert' | 'update' | 'delete'>;

export interface Schema<T> {
  app: 'idp' | 'sp';
  /** Parents come before the tables that refer to them. */
  tables(kit: Kit): T;
}

/** Something to run queries on: `q` builds them, and `t` holds the tables. */
export interface Handle<T> {
  q: Queries;
  t: T;
}

export interface Tx<T> extends Handle<T> {
  /**
   * Holds a named lock until the transaction ends, for a rule that spans rows. Take it before any other
   * statement. On SQLite it has nothing to do, because writers already take turns.
   */
  lock(name: string, mode?: 'exclusive' | 'shared'): Promise<void>;
}

export interface Db<T> extends Handle<T> {
  /**
   * Runs `work` atomically, and resolves once it is on disk. Every write goes through here.
   * `work` awaits nothing but its own queries: no network, timer, file or second `write`.
   */
  write<R>(work: (tx: Tx<T>) => Promise<R>): Promise<R>;
  /** Rejects when a write could not be made now. */
  probe(): Promise<void>;
  close(): Promise<void>;
}

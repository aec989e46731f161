import pg from 'pg';
import { MAX_WAIT_MS, MAX_WAITING, StorageUnavailable } from '../faults.ts';
import type { Queries } from '../types.ts';
import { postgresQueries, type Query } from './dialect.ts';

const SIZE = 10;
// Connection, permission, read-only, deadlock, resources, lock, shutdown or time-out, and I/O.
const FAULT = /^(08|28|3D|25006|25P03|40|53|55P03|57|58|XX)/;

// Enforced by the server too, so that neither a statement we gave up on nor a node that froze keeps holding locks.
const LIMITS = `SET statement_timeout = ${MAX_WAIT_MS}; SET idle_in_transaction_session_timeout = 10000`;

export interface Connection {
  query: Query;
  q: Queries;
}

export interface Pool {
  /** Lends a connection. `patient` lifts the deadline, for work that is not a request's. */
  use<R>(work: (connection: Connection) => Promise<R>, patient?: boolean): Promise<R>;
  close(): Promise<void>;
}

/** A mistake in a query stays what it is. Anything else means that the database cannot serve now. */
function classify(error: NodeJS.ErrnoException): Error {
  if (error instanceof pg.DatabaseError && !FAULT.test(error.code ?? '')) return error;
  return new StorageUnavailable(`PostgreSQL: ${error.message || error.code}`);
}

const rethrow = (error: Error): never => {
  throw classify(error);
};

export function openPool(connectionString: string): Pool {
  const pool = new pg.Pool({
    connectionString,
    max: SIZE,
    min: 1,
    connectionTimeoutMillis: MAX_WAIT_MS,
    keepAlive: true,
    fallback_application_name: 'hallpass',
  });
  // A connection that breaks is dropped, and its query fails. Unheard, these events would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  const connections = new WeakMap<pg.PoolClient, Connection>();

  async function prepare(client: pg.PoolClient): Promise<Connection> {
    const query: Query = (statement, values) => client.query(statement, values).catch(rethrow);
    await query(LIMITS);
    const connection = { query, q: postgresQueries(query) };
    connections.set(client, connection);
    return connection;
  }

  return {
    async use(work, patient = false) {
      if (pool.waitingCount >= MAX_WAITING) throw new StorageUnavailable('too many queries are waiting');
      const client = await pool.connect().catch(rethrow);
      let late = false;
      // A server that has frozen or been cut off never answers, not even with an error.
      const deadline = setTimeout(() => {
        late = !patient;
        if (late) client.connection.stream.destroy(new Error('no answer in time'));
      }, MAX_WAIT_MS + 2000);
      try {
        return await work(connections.get(client) ?? (await prepare(client)));
      } finally {
        clearTimeout(deadline);
        client.release(late);
      }
    },
    close: () => pool.end(),
  };
}

export function transaction<R>(
  pool: Pool,
  work: (connection: Connection) => Promise<R>,
  { patient = false, mode = 'READ COMMITTED' } = {},
): Promise<R> {
  const noLimits = '; SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0';
  return pool.use(async (connection) => {
    const { query } = connection;
    try {
      await query(`BEGIN ISOLATION LEVEL ${mode}${patient ? noLimits : ''}`);
      const result = await work(connection);
      // After an error that `work` swallowed, PostgreSQL answers COMMIT by rolling back.
      if ((await query('COMMIT')).command !== 'COMMIT') throw new Error('The transaction was rolled back');
      return result;
    } catch (error) {
      await query('ROLLBACK').catch(() => {});
      throw error;
    }
  }, patient);
}

export async function advisoryLock({ query }: Connection, name: string, mode = 'exclusive'): Promise<void> {
  await query(`SELECT pg_advisory_xact_lock${mode === 'shared' ? '_shared' : ''}(hashtextextended($1, 0))`, [name]);
}

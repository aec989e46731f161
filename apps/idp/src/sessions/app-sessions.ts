import { randomUUID } from 'node:crypto';
import { prepared } from '@hallpass/db';
import { and, eq, sql } from 'drizzle-orm';
import type { IdpHandle, IdpTx } from '../context.ts';

const findSid = prepared(({ q, t: { appSessions } }: IdpHandle) =>
  q
    .select({ sid: appSessions.sid })
    .from(appSessions)
    .where(
      and(
        eq(appSessions.sessionId, sql.placeholder('sessionId')),
        eq(appSessions.clientId, sql.placeholder('clientId')),
      ),
    ),
);

/** The `sid` that names this session to this app. Each app gets its own, so one app cannot name another's. */
export async function sidFor(tx: IdpTx, sessionId: string, clientId: string): Promise<string> {
  const [existing] = await findSid(tx, { sessionId, clientId });
  if (existing) return existing.sid;
  await tx.q.insert(tx.t.appSessions).values({ sid: randomUUID(), sessionId, clientId }).onConflictDoNothing();
  return sidFor(tx, sessionId, clientId);
}

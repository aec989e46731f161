import type { EndReason } from '@hallpass/client/protocol.ts';
import { and, eq, inArray, type SQL } from 'drizzle-orm';
import { eventsUrlOf } from '../clients/client.ts';
import { findClient } from '../clients/lookup.ts';
import type { Idp, IdpTx } from '../context.ts';
import { enqueue } from '../events/outbox.ts';

const BATCH = 500;

export interface Ended {
  /** The ids of the apps that are being sent an event. */
  told: string[];
  /** Those that had a session too, but take no events. It lasts there until it expires. */
  untold: string[];
}

export const NOTHING_ENDED: Ended = { told: [], untold: [] };

/**
 * Tells apps to end their sessions that match `conditions`, which may name `sessions` and `appSessions`.
 * It makes no difference whether the IdP's own session has expired. The caller holds the access lock.
 */
export async function endAppSessions(
  idp: Idp,
  tx: IdpTx,
  reason: EndReason,
  ...conditions: (SQL | undefined)[]
): Promise<Ended> {
  const { appSessions, sessions } = tx.t;
  const takesEvents = new Map<string, boolean>();
  const rows = await tx.q
    .select({ sid: appSessions.sid, clientId: appSessions.clientId, sub: sessions.userId })
    .from(appSessions)
    .innerJoin(sessions, eq(sessions.id, appSessions.sessionId))
    .where(and(...conditions));

  for (const { sid, clientId, sub } of rows) {
    if (!takesEvents.has(clientId))
      takesEvents.set(clientId, Boolean(eventsUrlOf(await findClient(idp, clientId, tx))));
    if (takesEvents.get(clientId)) await enqueue(idp, tx, clientId, 'session.ended', { sub, sid, reason });
  }
  for (let at = 0; at < rows.length; at += BATCH) {
    await tx.q.delete(appSessions).where(
      inArray(
        appSessions.sid,
        rows.slice(at, at + BATCH).map(({ sid }) => sid),
      ),
    );
  }
  const apps = [...takesEvents.keys()].sort();
  return { told: apps.filter((id) => takesEvents.get(id)), untold: apps.filter((id) => !takesEvents.get(id)) };
}

/** Ends the sessions that meet `conditions`, here and in every app. */
export async function endSessionsWhere(idp: Idp, tx: IdpTx, reason: EndReason, ...conditions: SQL[]): Promise<Ended> {
  const ended = await endAppSessions(idp, tx, reason, ...conditions);
  await tx.q.delete(tx.t.sessions).where(and(...conditions));
  return ended;
}

export function endSessions(
  idp: Idp,
  tx: IdpTx,
  reason: EndReason,
  by: 'id' | 'userId',
  ...values: string[]
): Promise<Ended> {
  return endSessionsWhere(idp, tx, reason, inArray(tx.t.sessions[by], values));
}

export function describeEnded({ told, untold }: Ended): string {
  const parts = [
    told.length > 0 && `Sessions are being ended in: ${told.join(', ')}.`,
    untold.length > 0 &&
      `These apps have no events URL, so their sessions last until they expire: ${untold.join(', ')}.`,
  ];
  return parts.filter(Boolean).join(' ');
}

import { sweepExpired } from '@hallpass/web/sweep.ts';
import { HOUR } from '@hallpass/web/time.ts';
import type { Idp } from './context.ts';
import { sessionRetentionMs } from './sessions/sessions.ts';

export async function sweep(idp: Idp): Promise<void> {
  const { tokens, pendingRequests, mailCodes, sessions } = idp.db.t;
  await sweepExpired(idp, [
    { key: tokens.tokenHash, time: tokens.expiresAt },
    // Kept a little longer, so that someone who comes back late can be shown the way on.
    { key: pendingRequests.id, time: pendingRequests.expiresAt, keepMs: HOUR },
    { key: mailCodes.id, time: mailCodes.expiresAt, keepMs: HOUR },
    { key: sessions.id, time: sessions.authTime, keepMs: sessionRetentionMs(idp) },
  ]);
}

import { rememberBrowser } from '@hallpass/web/browser/known-browser.ts';
import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyReply } from 'fastify';
import type { Idp, IdpTx } from '../context.ts';
import { lockAccess } from '../sessions/access-lock.ts';
import { endSession, SESSION_COOKIE, saveSession, sessionRetentionMs, storedSession } from '../sessions/sessions.ts';
import type { User } from '../users/tables.ts';
import { loginPath, markProven, resumePath } from './pending.ts';

export interface Proof {
  /** Spends the proof and says whose it is. It runs in the sign-in's transaction, so a failure spends nothing. */
  identify(tx: IdpTx): Promise<User | undefined>;
  amr: string[];
  requestId?: string | null;
}

/** Every sign-in method ends here: it checks the account, renews the session and resumes the pending request. */
export async function finishSignIn(idp: Idp, reply: FastifyReply, proof: Proof): Promise<FastifyReply> {
  const { request } = reply;
  const { amr, requestId } = proof;

  const { user, secret } = await idp.db.write(async (tx) => {
    await lockAccess(tx, 'change');
    const user = await proof.identify(tx);
    if (user?.status !== 'active') return { user };

    const before = await storedSession(idp, request, tx);
    const renew = before?.user.id === user.id ? before.session.id : undefined;
    if (before && !renew) await endSession(tx, before.session.id);
    if (requestId) await markProven(tx, requestId, user.id);
    return { user, secret: await saveSession(idp, tx, request, { userId: user.id, amr, renew }) };
  });

  if (!user || !secret) {
    throw new Refusal({
      status: 403,
      reason: `user_${user?.status ?? 'unknown'}`,
      facts: { sub: user?.id },
      title: 'This account cannot sign in',
      text: 'Your account is not active. If you think that it should be, ask an administrator.',
      next: { href: loginPath(requestId), label: 'Use another account' },
    });
  }

  idp.cookies.set(reply, SESSION_COOKIE, secret, sessionRetentionMs(idp));
  rememberBrowser(idp, reply, user.email);
  request.log.info({ sub: user.id, amr }, 'signed in');
  return reply.goTo(resumePath(requestId));
}

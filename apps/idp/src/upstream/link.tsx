import { browserIds, claimBrowserId } from '@hallpass/web/browser/browser-id.ts';
import { parseInput, rowId } from '@hallpass/web/input.ts';
import { Action } from '@hallpass/web/pages/form.tsx';
import { Page } from '@hallpass/web/pages/page.tsx';
import { MINUTE } from '@hallpass/web/time.ts';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { administer, cannot } from '../audit/administer.ts';
import { actorOf } from '../audit/record.ts';
import type { Idp } from '../context.ts';
import { findLogin, linkLogin } from '../logins/logins.ts';
import { strongestMethods } from '../passkeys/passkeys.ts';
import { currentSession } from '../sessions/sessions.ts';
import { actor, signedInOnly } from '../sign-in/guard.ts';
import { isAmong } from '../sign-in/methods.ts';
import { type Tickets, tickets } from '../sign-in/tickets.ts';
import type { Visitor } from './connection.ts';
import { accountOf, type MergeOffer, mergeAccounts, requireMergeable } from './merge.ts';

const offers = (idp: Idp): Tickets<MergeOffer> => tickets(idp, 'merge', 5 * MINUTE);

/** Links the visitor to the session that asked for that or, if it is another account's, offers a merge. */
export async function linkVisitor(
  idp: Idp,
  reply: FastifyReply,
  visitor: Visitor,
  sessionId: string,
): Promise<FastifyReply> {
  const signedIn = await currentSession(idp, reply.request);
  if (signedIn?.session.id !== sessionId)
    throw cannot(409, 'link_session_ended', 'You were signed out meanwhile. Start again from your account page.');
  const { user } = signedIn;

  const other = await administer(idp, actorOf(reply.request, user.email), async (tx, audit) => {
    if (!isAmong(signedIn.session.amr, await strongestMethods(idp, user.id, tx)))
      throw cannot(409, 'passkey_needed', 'This account has a passkey now. Sign in with it, and start again.');
    const owner = await accountOf(tx, visitor);
    if (owner && owner.id !== user.id) return owner;
    if (!(await findLogin(tx, visitor.login))) await linkLogin(tx, audit, user, visitor.login);
    return undefined;
  });
  if (!other) return reply.goTo('/account?notice=linked');

  await requireMergeable(idp, idp.db, other);
  const offer = await offers(idp).issue(claimBrowserId(idp.cookies, reply), { sessionId, otherId: other.id, visitor });
  return reply.page(
    <Page title="Merge two accounts?">
      <p>
        That login belongs to <strong>{other.email}</strong>. You can merge that account into{' '}
        <strong>{user.email}</strong>. This cannot be undone.
      </p>
      <ul>
        <li>Its address and logins will sign you in here.</li>
        <li>Apps are told that the two are one person.</li>
        <li>Its groups, sessions and consents end, and apps that it registered pass to the administrators.</li>
      </ul>
      <Action action="/account/merge" hidden={{ offer }} look="primary">
        Merge the accounts
      </Action>
      <a href="/account">Keep them apart</a>
    </Page>,
  );
}

export function mergeRoute(app: FastifyInstance, idp: Idp): void {
  app.post('/account/merge', signedInOnly(idp, { strongest: true }), async (request, reply) => {
    const offer = await offers(idp).take(
      browserIds(idp.cookies, request),
      parseInput(z.object({ offer: rowId }), request.body).offer,
    );
    if (offer?.sessionId !== request.signedIn.session.id)
      throw cannot(409, 'merge_expired', 'That offer lasted five minutes. Link the login again.');
    await mergeAccounts(idp, actor(request), offer);
    return reply.goTo('/account?notice=merged');
  });
}

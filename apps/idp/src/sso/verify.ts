import { type IdentityReply, type VerifyRequest, verifyRequest } from '@hallpass/client/protocol.ts';
import { Refusal } from '@hallpass/web/refusal.ts';
import { isLive } from '@hallpass/web/session-lifetime.ts';
import { sameText } from '@hallpass/web/tokens.ts';
import type { FastifyInstance } from 'fastify';
import type { Client } from '../clients/client.ts';
import type { Idp } from '../context.ts';
import { lockAccess } from '../sessions/access-lock.ts';
import { sidFor } from '../sessions/app-sessions.ts';
import { sessionById } from '../sessions/sessions.ts';
import { authenticate, SIGNED_ROUTE, sendSigned, untrustedJson } from './back-channel.ts';
import type { Token } from './tables.ts';
import { findToken, spendToken } from './tokens.ts';

export function verifyRoute(scope: FastifyInstance, idp: Idp): void {
  scope.post('/auth/sso/verify', SIGNED_ROUTE, async (request, reply) => {
    const { data: sent } = verifyRequest.safeParse(untrustedJson(request));
    const token = sent && (await findToken(idp, sent.token));
    const caller = await authenticate(idp, request, [token?.clientId, sent?.client_id]);

    if (!sent) throw new Refusal({ status: 400, reason: 'body_malformed' });
    if (!token) throw invalidToken('token_unknown');
    checkBinding(token, sent, caller.client);
    return sendSigned(reply, caller, await redeem(idp, token));
  });
}

/** Every cause looks the same to the caller. The log has the exact one. */
function invalidToken(reason: string, token?: Token): Refusal {
  return new Refusal({ status: 401, code: 'invalid_token', reason, facts: { client_id: token?.clientId } });
}

/** A mismatch spends nothing, so someone who saw the token cannot use it to spoil its owner's sign-in. */
function checkBinding(token: Token, sent: VerifyRequest, client: Client): void {
  const { client_id = token.clientId, redirect_uri = token.redirectUri, state } = sent;
  if (client_id !== token.clientId) throw invalidToken('client_mismatch', token);
  if (redirect_uri !== token.redirectUri) throw invalidToken('redirect_uri_mismatch', token);
  if (state === undefined && client.requireState) throw invalidToken('state_required', token);
  if (state !== undefined && !sameText(state, token.state)) throw invalidToken('state_mismatch', token);
}

function redeem(idp: Idp, token: Token): Promise<IdentityReply> {
  return idp.db.write(async (tx) => {
    await lockAccess(tx, 'use');
    const now = idp.clock();
    if (token.expiresAt <= now) throw invalidToken('token_expired', token);
    if (!(await spendToken(tx, token))) throw invalidToken('token_used', token);

    const signedIn = await sessionById(tx, token.sessionId);
    if (!signedIn || !isLive(idp.config, signedIn.session, now)) throw invalidToken('session_ended', token);
    const { session, user } = signedIn;
    if (user.status !== 'active') throw invalidToken(`user_${user.status}`, token);

    return {
      type: 'identity',
      client_id: token.clientId,
      state: token.state,
      sub: user.id,
      email: user.email,
      name: user.name,
      groups: [],
      sid: await sidFor(tx, session.id, token.clientId),
      auth_time: Math.floor(session.authTime / 1000),
      amr: session.amr,
      user: { id: user.id, email: user.email, name: user.name },
    };
  });
}

import { turnAwaySpeculative } from '@hallpass/web/browser/speculative.ts';
import { emailAddress } from '@hallpass/web/email.ts';
import { parseInput } from '@hallpass/web/input.ts';
import { Page } from '@hallpass/web/pages/page.tsx';
import { Refusal } from '@hallpass/web/refusal.ts';
import { clientId } from '@hallpass/web/settings/types.ts';
import { withQuery } from '@hallpass/web/urls.ts';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { type Client, homeOf } from '../clients/client.ts';
import { findClient } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import { groupsOf } from '../groups/groups.ts';
import { currentSession, type SignedIn } from '../sessions/sessions.ts';
import { carriesRequest, findPending, loginPath, resumeOnce, satisfies, sendToSignIn } from '../sign-in/pending.ts';
import type { AppRequest } from '../sign-in/tables.ts';
import { whyShutOut } from './access.ts';
import { issueToken } from './tokens.ts';

const authorizeQuery = z.object({
  client_id: clientId,
  redirect_uri: z.string().max(2048, 'must have at most 2048 characters'),
  state: z.string().regex(/^[^\0]{1,512}$/u, 'must have 1 to 512 characters'),
  login_hint: emailAddress.optional().catch(undefined),
  prompt: z.literal('login', 'can only be "login"').optional(),
});

export function authorizeRoutes(app: FastifyInstance, idp: Idp): void {
  app.get('/auth/sso/authorize', { onRequest: turnAwaySpeculative }, async (request, reply) => {
    const query = parseInput(authorizeQuery, request.query);
    const asked = { clientId: query.client_id, redirectUri: query.redirect_uri, state: query.state };
    const client = await checkApp(idp, asked);

    const fresh = query.prompt === 'login';
    const signedIn = fresh ? undefined : await currentSession(idp, request);
    if (!signedIn) return sendToSignIn(idp, reply, { app: asked, fresh, loginHint: query.login_hint });
    return handOver(idp, reply, { signedIn, client, asked, showPage: client.signed_in_page === 'always' });
  });

  app.get('/auth/sso/complete', { onRequest: turnAwaySpeculative }, async (request, reply) => {
    const id = parseInput(carriesRequest, request.query).request;
    const pending = await findPending(idp, request, id);
    const signedIn = await currentSession(idp, request);
    if (!satisfies(signedIn, pending)) return reply.goTo(loginPath(id));
    if (!pending) return reply.goTo('/?notice=request_gone');

    const { app: asked, returnTo = '/' } = pending.intent;
    if (!asked) return reply.goTo(returnTo);
    // Checked again, because the app may have changed while the user signed in.
    const client = await checkApp(idp, asked);
    if (!(await resumeOnce(idp, pending.id))) {
      throw new Refusal({
        status: 400,
        reason: pending.resumedAt === null ? 'request_expired' : 'request_used',
        title: 'Open the app again',
        text: 'You are signed in here, but this request from the app has expired or has been answered already.',
        next: { href: homeOf(asked.redirectUri), label: `Go to ${client.name}` },
      });
    }
    return handOver(idp, reply, { signedIn, client, asked, showPage: client.signed_in_page !== 'never' });
  });
}

/** A fault here is shown and never redirected, because the address to redirect to is what cannot be trusted. */
async function checkApp(idp: Idp, asked: AppRequest): Promise<Client> {
  const refusal = (reason: string, text: string): Refusal =>
    new Refusal({
      status: 400,
      reason,
      facts: { client_id: asked.clientId },
      title: 'This app is not set up for sign-in',
      text: `${text} Tell the people who run the app.`,
    });

  const client = await findClient(idp, asked.clientId);
  if (!client) throw refusal('unknown_client', 'Its client_id is unknown here.');
  if (client.disabled) throw refusal('client_disabled', 'An administrator has disabled it.');
  if (!client.redirect_uris.includes(asked.redirectUri)) {
    throw refusal('redirect_uri_not_registered', 'Its redirect_uri is not registered. It must match exactly.');
  }
  return client;
}

interface HandOver {
  signedIn: SignedIn;
  client: Client;
  asked: AppRequest;
  showPage: boolean;
}

async function handOver(
  idp: Idp,
  reply: FastifyReply,
  { signedIn, client, asked, showPage }: HandOver,
): Promise<FastifyReply> {
  const reason = whyShutOut(client, client.allowed_groups.length > 0 ? await groupsOf(idp.db, signedIn.user.id) : []);
  if (reason) {
    const text = `${signedIn.user.email} is not in a group that may use it. If you need it, ask an administrator.`;
    const facts = { client_id: client.id, sub: signedIn.user.id };
    throw new Refusal({ status: 403, reason, facts, title: `${client.name} is not open to you`, text });
  }

  const token = await issueToken(idp, signedIn.session.id, asked);
  const url = withQuery(asked.redirectUri, { token, state: asked.state });
  if (!showPage) return reply.redirect(url);
  return reply.page(
    <Page title={`Signed in as ${signedIn.user.name}`} refresh={{ seconds: 2, url }}>
      <p class="muted">{signedIn.user.email}</p>
      <a class="button" href={url}>
        Continue to {client.name}
      </a>
    </Page>,
  );
}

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
import { currentSession, type SignedIn } from '../sessions/sessions.ts';
import { isAmong, methodNames, methodsFor } from '../sign-in/methods.ts';
import { carriesRequest, loginPath, resumeOnce, sendToSignIn } from '../sign-in/pending.ts';
import { satisfies, stepFor } from '../sign-in/step.ts';
import type { AppRequest } from '../sign-in/tables.ts';
import { requireAccess } from './access.ts';
import { issueToken } from './tokens.ts';

const authorizeQuery = z.object({
  client_id: clientId,
  redirect_uri: z.string().max(2048, 'must have at most 2048 characters'),
  state: z.string().regex(/^[^\0]{1,512}$/u, 'must have 1 to 512 characters'),
  login_hint: emailAddress.optional().catch(undefined),
  provider: z
    .string()
    .max(200, 'is too long')
    .transform((names) => names.split(/[ ,]+/))
    .optional(),
  prompt: z.literal('login', 'can only be "login"').optional(),
});

export function authorizeRoutes(app: FastifyInstance, idp: Idp): void {
  app.get('/auth/sso/authorize', { onRequest: turnAwaySpeculative }, async (request, reply) => {
    const query = parseInput(authorizeQuery, request.query);
    const asked = { clientId: query.client_id, redirectUri: query.redirect_uri, state: query.state };
    const client = await checkApp(idp, asked);

    const methods = methodsFor(idp.config, client, query.provider);
    if (methods && !methodNames(idp.config).some((name) => methods.includes(name))) {
      throw appRefusal(asked, 'no_method', 'Its provider parameter or its settings leave no way to sign in.');
    }

    const fresh = query.prompt === 'login';
    const signedIn = fresh ? undefined : await currentSession(idp, request);
    if (!signedIn || !isAmong(signedIn.session.amr, methods)) {
      return sendToSignIn(idp, reply, { app: asked, fresh, methods: query.provider, loginHint: query.login_hint });
    }
    return handOver(idp, reply, { signedIn, client, asked, showPage: client.signed_in_page === 'always' });
  });

  app.get('/auth/sso/complete', { onRequest: turnAwaySpeculative }, async (request, reply) => {
    const id = parseInput(carriesRequest, request.query).request;
    const { pending, methods } = await stepFor(idp, request, id);
    const signedIn = await currentSession(idp, request);
    if (!satisfies(signedIn, { pending, methods })) return reply.goTo(loginPath(id));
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
function appRefusal({ clientId }: AppRequest, reason: string, text: string): Refusal {
  const title = 'This app is not set up for sign-in';
  return new Refusal({
    status: 400,
    reason,
    facts: { client_id: clientId },
    title,
    text: `${text} Tell the people who run the app.`,
  });
}

async function checkApp(idp: Idp, asked: AppRequest): Promise<Client> {
  const client = await findClient(idp, asked.clientId);
  if (!client) throw appRefusal(asked, 'unknown_client', 'Its client_id is unknown here.');
  if (client.disabled) throw appRefusal(asked, 'client_disabled', 'An administrator has disabled it.');
  if (!client.redirect_uris.includes(asked.redirectUri)) {
    throw appRefusal(
      asked,
      'redirect_uri_not_registered',
      'Its redirect_uri is not registered. It must match exactly.',
    );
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
  await requireAccess(idp, client, signedIn.user);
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

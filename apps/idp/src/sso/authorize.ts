import { turnAwaySpeculative } from '@hallpass/web/browser/speculative.ts';
import { emailAddress } from '@hallpass/web/email.ts';
import { parseInput } from '@hallpass/web/input.ts';
import { clientId } from '@hallpass/web/settings/types.ts';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Client } from '../clients/client.ts';
import { consentPath, needsConsent } from '../consent/consent.ts';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { isAmong, methodNames, methodsFor } from '../sign-in/methods.ts';
import { carriesRequest, keepRequest, sendToSignIn } from '../sign-in/pending.ts';
import type { AppRequest, Intent } from '../sign-in/tables.ts';
import { requireAccess } from './access.ts';
import { appRefusal, checkApp } from './check-app.ts';
import { handOver } from './hand-over.tsx';
import { spendRequest, withRequest } from './resume.ts';

export const authorizeQuery = z.object({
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

/** Answers an app's request at once if it can, and otherwise keeps it while the user signs in or consents. */
export async function authorize(
  idp: Idp,
  reply: FastifyReply,
  client: Client,
  intent: Intent & { app: AppRequest },
): Promise<FastifyReply> {
  const methods = methodsFor(idp.config, client, intent.methods);
  if (methods && !methodNames(idp.config).some((name) => methods.includes(name))) {
    throw appRefusal(intent.app, 'no_method', 'Its provider parameter or its settings leave no way to sign in.');
  }
  const signedIn = intent.fresh ? undefined : await currentSession(idp, reply.request);
  if (!signedIn || !isAmong(signedIn.session.amr, methods)) return sendToSignIn(idp, reply, intent);

  await requireAccess(idp, client, signedIn.user);
  if (await needsConsent(idp, client, signedIn.user, intent))
    return reply.goTo(consentPath(await keepRequest(idp, reply, intent)));
  return handOver(idp, reply, { signedIn, client, asked: intent.app }, client.signed_in_page === 'always');
}

export function authorizeRoutes(app: FastifyInstance, idp: Idp): void {
  app.get('/auth/sso/authorize', { onRequest: turnAwaySpeculative }, async (request, reply) => {
    const query = parseInput(authorizeQuery, request.query);
    const asked = { clientId: query.client_id, redirectUri: query.redirect_uri, state: query.state };
    const intent = {
      app: asked,
      fresh: query.prompt === 'login',
      methods: query.provider,
      loginHint: query.login_hint,
    };
    return authorize(idp, reply, await checkApp(idp, asked), intent);
  });

  app.get('/auth/sso/complete', { onRequest: turnAwaySpeculative }, (request, reply) =>
    withRequest(idp, reply, parseInput(carriesRequest, request.query).request, async (resumed) => {
      const { client, signedIn, pending } = resumed;
      if (await needsConsent(idp, client, signedIn.user, pending.intent)) return reply.goTo(consentPath(pending.id));
      await spendRequest(idp, resumed);
      return handOver(idp, reply, resumed, client.signed_in_page !== 'never');
    }),
  );
}

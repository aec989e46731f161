import { Page } from '@hallpass/web/pages/page.tsx';
import { withQuery } from '@hallpass/web/urls.ts';
import type { FastifyReply } from 'fastify';
import type { Client } from '../clients/client.ts';
import type { Idp } from '../context.ts';
import type { SignedIn } from '../sessions/sessions.ts';
import type { AppRequest } from '../sign-in/tables.ts';
import { issueToken } from './tokens.ts';

export interface HandOver {
  signedIn: SignedIn;
  client: Client;
  asked: AppRequest;
}

/** The app's callback, with an answer. OIDC adds the issuer, and may have no state. */
export function callbackUrl(
  { config }: Idp,
  { redirectUri, state, oidc }: AppRequest,
  answer: Record<string, string>,
): string {
  return withQuery(withQuery(redirectUri, answer), {
    state: state || undefined,
    iss: oidc ? config.BASE_URL : undefined,
  });
}

/** Issues the token, and sends the browser back to the app with it. */
export async function handOver(
  idp: Idp,
  reply: FastifyReply,
  { signedIn, client, asked }: HandOver,
  showPage: boolean,
): Promise<FastifyReply> {
  const token = await issueToken(idp, signedIn.session.id, asked);
  const url = callbackUrl(idp, asked, asked.oidc ? { code: token } : { token });
  if (!showPage) return reply.redirect(url, reply.request.method === 'POST' ? 303 : 302);
  return reply.page(
    <Page title={`Signed in as ${signedIn.user.name}`} refresh={{ seconds: 2, url }}>
      <p class="muted">{signedIn.user.email}</p>
      <a class="button" href={url}>
        Continue to {client.name}
      </a>
    </Page>,
  );
}

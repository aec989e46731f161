import { MINUTE } from '@hallpass/web/time.ts';
import { localPath, withQuery } from '@hallpass/web/urls.ts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Idp } from '../context.ts';
import { currentSession, type SignedIn } from '../sessions/sessions.ts';
import { sendToSignIn } from './pending.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on routes behind a guard. */
    signedIn: SignedIn;
  }
}

export const CONFIRMED = {
  confirmed: 'Thank you for signing in again. Nothing was changed yet, so please repeat your last step.',
};

export interface Guard {
  preHandler(request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
}

export function isFresh({ clock }: Idp, { session }: SignedIn): boolean {
  return clock() < session.authTime + 10 * MINUTE;
}

/** Every form posts to an address just below its page's. */
export function pageOf({ method, url }: FastifyRequest): string {
  return localPath(method === 'POST' ? url.replace(/\/[^/]*$/, '') : url) ?? '/';
}

/** Sends a visitor to sign in, afresh if they are signed in already, and then back to the page that they were on. */
export function signInFirst(idp: Idp, reply: FastifyReply, signedIn?: SignedIn): Promise<FastifyReply> {
  const returnTo = withQuery(pageOf(reply.request), {
    notice: reply.request.method === 'POST' ? 'confirmed' : undefined,
  });
  return sendToSignIn(idp, reply, { returnTo, fresh: Boolean(signedIn), loginHint: signedIn?.user.email });
}

/** Route options that admit only a signed-in user, and with `fresh` only one who signed in within ten minutes. */
export function signedInOnly(idp: Idp, { fresh = false } = {}): Guard {
  return {
    async preHandler(request, reply) {
      const signedIn = await currentSession(idp, request);
      if (signedIn && (!fresh || isFresh(idp, signedIn))) {
        request.signedIn = signedIn;
        return undefined;
      }
      return request.url === '/' ? reply.goTo('/login') : signInFirst(idp, reply, signedIn);
    },
  };
}

import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { type Actor, actorOf } from '../audit/record.ts';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { isFresh, pageOf, signInFirst } from '../sign-in/guard.ts';
import { isAdmin } from '../users/users.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A page with a long form asks for the fresh sign-in first, so that nothing typed is lost to it. */
    fresh?: boolean;
  }
}

export function actor(request: FastifyRequest): Actor {
  return actorOf(request, request.signedIn.user.email);
}

/** Every route of the scope is for administrators, and every change needs a sign-in from the last ten minutes. */
export function guardConsole(scope: FastifyInstance, idp: Idp): void {
  scope.addHook('preHandler', async (request, reply) => {
    const signedIn = await currentSession(idp, request);
    if (!signedIn) return signInFirst(idp, reply);
    request.signedIn = signedIn;
    if (!isAdmin(idp, signedIn.user)) {
      const text = 'The console is for administrators. Ask one if you need something changed.';
      throw new Refusal({ status: 403, reason: 'not_admin', title: 'For administrators', text });
    }
    const sensitive = request.method === 'POST' || request.routeOptions.config.fresh;
    return sensitive && !isFresh(idp, signedIn) ? signInFirst(idp, reply, signedIn) : undefined;
  });

  scope.addHook('onError', async (request, _reply, error) => {
    if (error instanceof Refusal && request.method === 'POST')
      error.details.next ??= { href: pageOf(request), label: 'Go back' };
  });
}

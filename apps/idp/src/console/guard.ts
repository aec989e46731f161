import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyInstance } from 'fastify';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { demandSignIn, pageOf } from '../sign-in/guard.ts';
import { isAdmin } from '../users/users.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A page with a long form asks for the fresh sign-in first, so that nothing typed is lost to it. */
    fresh?: boolean;
  }
}

/** Every route of the scope is for administrators, and every change needs a sign-in from the last ten minutes. */
export function guardConsole(scope: FastifyInstance, idp: Idp): void {
  scope.addHook('preHandler', async (request, reply) => {
    const signedIn = await currentSession(idp, request);
    if (signedIn && !isAdmin(idp, signedIn.user)) {
      request.signedIn = signedIn;
      const text = 'The console is for administrators. Ask one if you need something changed.';
      throw new Refusal({ status: 403, reason: 'not_admin', title: 'For administrators', text });
    }
    const fresh = request.method === 'POST' || request.routeOptions.config.fresh;
    return demandSignIn(idp, reply, signedIn, {
      fresh,
      methods: idp.config.REQUIRE_PASSKEY === 'off' ? undefined : ['passkey'],
    });
  });

  scope.addHook('onError', async (request, _reply, error) => {
    if (error instanceof Refusal && request.method === 'POST')
      error.details.next ??= { href: pageOf(request), label: 'Go back' };
  });
}

import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Idp } from '../context.ts';
import { strongestMethods } from '../passkeys/passkeys.ts';
import type { SignedIn } from '../sessions/sessions.ts';
import { type Demands, pageOf } from '../sign-in/guard.ts';
import type { User } from '../users/tables.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** A page with a long form asks for the fresh sign-in first, so that nothing typed is lost to it. */
    fresh?: boolean;
  }
}

/** How the console learns who is there: from the IdP's own cookie, or on its own host from a handoff. */
export interface Entrance {
  /** Set on its own host. */
  origin?: string;
  session(reply: FastifyReply): Promise<SignedIn | undefined>;
  demand(reply: FastifyReply, signedIn: SignedIn | undefined, demands: Demands): Promise<unknown>;
}

interface Audience {
  name: 'administrators' | 'developers';
  includes(user: User): boolean | Promise<boolean>;
}

/** Whoever has a passkey must use it here, because the console can undo what passkeys protect. */
export async function consoleMethods(idp: Idp, signedIn?: SignedIn): Promise<string[] | undefined> {
  if (idp.config.REQUIRE_PASSKEY !== 'off') return ['passkey'];
  return signedIn && strongestMethods(idp, signedIn.user.id);
}

/** Every route of the scope is for this audience, and every change needs a sign-in from the last ten minutes. */
export function guardConsole(scope: FastifyInstance, idp: Idp, entrance: Entrance, audience: Audience): void {
  scope.addHook('onRoute', (route) => {
    route.config = { ...route.config, origin: entrance.origin };
  });

  scope.addHook('preHandler', async (request, reply) => {
    const signedIn = await entrance.session(reply);
    if (signedIn && !(await audience.includes(signedIn.user))) {
      request.signedIn = signedIn;
      throw new Refusal({
        status: 403,
        reason: `not_among_${audience.name}`,
        title: `For ${audience.name}`,
        text: 'These pages are not open to you. Ask an administrator if you need them.',
        next: { href: idp.config.BASE_URL, label: 'Go to the start page' },
      });
    }
    const fresh = request.method === 'POST' || request.routeOptions.config.fresh;
    return entrance.demand(reply, signedIn, { fresh, methods: await consoleMethods(idp, signedIn) });
  });

  scope.addHook('onError', async (request, _reply, error) => {
    if (error instanceof Refusal && request.method === 'POST')
      error.details.next ??= { href: pageOf(request), label: 'Go back' };
  });
}

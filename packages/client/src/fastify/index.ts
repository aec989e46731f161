import { cookiesFor } from '@hallpass/web/browser/cookies.ts';
import { localPath, withQuery } from '@hallpass/web/urls.ts';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { checkedUrl, createClient } from '../client.ts';
import { diagnose } from '../diagnose.ts';
import { eventRoutes } from './events.ts';
import type { Flow } from './flow.ts';
import { signInRoutes } from './sign-in.ts';
import { signOutRoutes } from './sign-out.ts';
import type { HallpassOptions } from './types.ts';

export type { HallpassOptions, Register, Sessions, SignInFailure, SsoUser, Store } from './types.ts';

const plugin: FastifyPluginAsync<HallpassOptions> = async (app, options) => {
  const { origin } = checkedUrl('baseUrl', options.baseUrl, { originOnly: true });
  const clientOptions = { ...options, redirectUri: `${origin}/sso/callback` };
  const flow: Flow = {
    ...options,
    origin,
    client: createClient(clientOptions),
    cookies: cookiesFor(`app_${options.clientId}`, origin),
  };

  app.decorateRequest('ssoUser');
  app.decorate('requireUser', async (request: FastifyRequest, reply: FastifyReply) => {
    const user = await flow.sessions.current(request);
    if (user) {
      request.ssoUser = user;
      return undefined;
    }
    const returnTo = request.method === 'GET' && request.url !== '/' ? localPath(request.url) : undefined;
    return reply.redirect(withQuery(origin + (options.loginPath ?? '/sso/initiate'), { return_to: returnTo }));
  });

  await app.register(async (scope) => {
    scope.addHook('onRequest', async (_request, reply) => {
      reply.header('cache-control', 'no-store').header('referrer-policy', 'same-origin');
    });
    signInRoutes(scope, flow);
    signOutRoutes(scope, flow);
    eventRoutes(scope, flow);
  });

  // It only warns, because the app must be able to start while the IdP is down.
  app.addHook('onListen', (done) => {
    diagnose(clientOptions).then(
      (findings) => {
        for (const { text, fix } of findings) if (fix) app.log.warn(`hallpass: ${text} ${fix}`);
      },
      (err) => app.log.warn({ err }, 'hallpass: the start-up check failed'),
    );
    done();
  });
};

/** Adds "Login with internal account" to a Fastify app: the `/sso/*` routes and the `requireUser` guard. */
export const hallpass: FastifyPluginAsync<HallpassOptions> = fastifyPlugin(plugin, {
  name: 'hallpass',
  fastify: '5.x',
});

import { isCrossOrigin } from '@hallpass/web/browser/csrf.ts';
import type { FastifyInstance } from 'fastify';
import type { Flow } from './flow.ts';

export function signOutRoutes(app: FastifyInstance, flow: Flow, loginPath?: string): void {
  app.post('/sso/logout', async (request, reply) => {
    if (isCrossOrigin(request, flow.origin)) return reply.code(403).send({ error: 'cross_origin' });
    await flow.sessions.end(reply);
    return reply.redirect(flow.origin + (loginPath ? `${loginPath}?notice=signed_out` : '/'), 303);
  });
}

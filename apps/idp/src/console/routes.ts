import type { FastifyInstance } from 'fastify';
import type { Idp } from '../context.ts';
import { appRoutes } from './apps/routes.tsx';
import { auditRoutes } from './audit.tsx';
import { eventRoutes } from './events.tsx';
import { groupRoutes } from './groups.tsx';
import { guardConsole } from './guard.ts';
import { sessionRoutes } from './sessions.tsx';
import { userRoutes } from './users/routes.tsx';

export function consoleRoutes(app: FastifyInstance, idp: Idp): void {
  app.register(async (scope) => {
    guardConsole(scope, idp);
    scope.get('/console', async (_request, reply) => reply.goTo('/console/apps'));
    for (const addRoutes of [appRoutes, userRoutes, groupRoutes, sessionRoutes, eventRoutes, auditRoutes])
      addRoutes(scope, idp);
  });
}

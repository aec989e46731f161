import type { FastifyInstance } from 'fastify';
import type { Idp } from '../context.ts';
import { groupsOf } from '../groups/groups.ts';
import { currentSession } from '../sessions/sessions.ts';
import { demandSignIn } from '../sign-in/guard.ts';
import { isAdmin } from '../users/users.ts';
import { appRoutes } from './apps/routes.tsx';
import { auditRoutes } from './audit.tsx';
import { eventRoutes } from './events.tsx';
import { groupRoutes } from './groups.tsx';
import { type Entrance, guardConsole } from './guard.ts';
import { sessionRoutes } from './sessions.tsx';
import { userRoutes } from './users/routes.tsx';

function sameHost(idp: Idp): Entrance {
  return { session: ({ request }) => currentSession(idp, request), demand: (...asked) => demandSignIn(idp, ...asked) };
}

export async function consoleRoutes(app: FastifyInstance, idp: Idp): Promise<void> {
  const { CONSOLE_URL, DEVELOPER_GROUP } = idp.config;
  const entrance = CONSOLE_URL ? (await import('./own-host.ts')).ownHost(app, idp, CONSOLE_URL) : sameHost(idp);

  app.register(async (scope) => {
    guardConsole(scope, idp, entrance, { name: 'administrators', includes: (user) => isAdmin(idp, user) });
    scope.get('/console', async (_request, reply) => reply.goTo('/console/apps'));
    for (const addRoutes of [appRoutes, userRoutes, groupRoutes, sessionRoutes, eventRoutes, auditRoutes])
      addRoutes(scope, idp);
  });

  if (!DEVELOPER_GROUP) return;
  app.register(async (scope) => {
    guardConsole(scope, idp, entrance, {
      name: 'developers',
      includes: async ({ id }) => (await groupsOf(idp.db, id)).includes(DEVELOPER_GROUP),
    });
    scope.get('/developer', async (_request, reply) => reply.goTo('/developer/apps'));
    appRoutes(scope, idp, { selfService: true });
  });
}

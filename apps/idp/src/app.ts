import { createServer } from '@hallpass/web/server/create.ts';
import type { LogStream } from '@hallpass/web/server/log.ts';
import { sweepRegularly } from '@hallpass/web/sweep.ts';
import type { FastifyInstance } from 'fastify';
import type { Idp } from './context.ts';
import { homeRoutes } from './home/routes.tsx';
import { mailCodeRoutes } from './mail-code/routes.tsx';
import type { Mailer } from './mailer.ts';
import { signInRoutes } from './sign-in/routes.tsx';
import { authorizeRoutes } from './sso/authorize.tsx';
import { backChannel } from './sso/back-channel.ts';
import { verifyRoute } from './sso/verify.ts';
import { sweep } from './sweep.ts';

export async function buildIdp(idp: Idp, mailer: Mailer, logStream?: LogStream): Promise<FastifyInstance> {
  const app = createServer(idp, { name: 'Hallpass' }, logStream);

  authorizeRoutes(app, idp);
  backChannel(app, (scope) => verifyRoute(scope, idp));
  signInRoutes(app, idp);
  mailCodeRoutes(app, idp, mailer);
  homeRoutes(app, idp);

  sweepRegularly(app, () => sweep(idp));
  return app;
}

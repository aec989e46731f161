import { createServer } from '@hallpass/web/server/create.ts';
import type { LogStream } from '@hallpass/web/server/log.ts';
import { withRawBodies } from '@hallpass/web/server/raw-body.ts';
import { sweepRegularly } from '@hallpass/web/sweep.ts';
import type { FastifyInstance } from 'fastify';
import { accountRoutes } from './account/routes.tsx';
import { auditRefusals } from './audit/refusals.ts';
import { brandedSite } from './branding.ts';
import { consentRoutes } from './consent/routes.tsx';
import type { Idp } from './context.ts';
import { deviceRoutes } from './device/routes.ts';
import { deliverEvents } from './events/deliver.ts';
import { homeRoutes } from './home/routes.tsx';
import { mailCodeRoutes } from './mail-code/routes.tsx';
import type { Mailer } from './mailer.ts';
import { sessionRoutes } from './sessions/routes.tsx';
import { signInRoutes } from './sign-in/routes.ts';
import { authorizeRoutes } from './sso/authorize.ts';
import { checkRoute } from './sso/check.ts';
import { logoutRoutes } from './sso/logout.tsx';
import { verifyRoute } from './sso/verify.ts';
import { sweep } from './sweep.ts';

export async function buildIdp(idp: Idp, mailer: Mailer, logStream?: LogStream): Promise<FastifyInstance> {
  const app = createServer(idp, brandedSite(idp.config), logStream);

  const { config } = idp;
  const { METRICS_TOKEN, ADMIN_EMAILS } = config;
  app.decorateRequest('signedIn');
  if (METRICS_TOKEN) {
    const registry = (await import('@hallpass/web/server/metrics.ts')).addMetrics(app, idp, METRICS_TOKEN);
    (await import('./metrics.ts')).addIdpMetrics(registry, idp);
  }

  authorizeRoutes(app, idp);
  withRawBodies(app, (scope) => {
    verifyRoute(scope, idp);
    checkRoute(scope, idp);
  });
  logoutRoutes(app, idp);
  signInRoutes(app, idp);
  mailCodeRoutes(app, idp, mailer);
  deviceRoutes(app, idp);
  if (config.PASSKEYS) (await import('./passkeys/routes.tsx')).passkeyRoutes(app, idp);
  if (config.GOOGLE_WEB_CLIENT_ID || config.APPLE_WEB_SERVICES_ID || config.UPSTREAM_PROVIDERS_FILE.length > 0) {
    (await import('./upstream/routes.tsx')).upstreamRoutes(app, idp);
  }
  if (config.MAIL_REPLY_ADDRESS) (await import('./mail-reply/routes.tsx')).mailReplyRoutes(app, idp);
  if (config.APPLE_APP_IDS.length > 0 || config.ANDROID_PACKAGE_NAME)
    (await import('./native/routes.ts')).nativeRoutes(app, config);
  homeRoutes(app, idp);
  sessionRoutes(app, idp);
  accountRoutes(app, idp);
  consentRoutes(app, idp);
  if (config.OIDC) (await import('./oidc/routes.ts')).oidcRoutes(app, idp);
  if (ADMIN_EMAILS.length > 0 || config.DEVELOPER_GROUP)
    await (await import('./console/routes.ts')).consoleRoutes(app, idp);

  auditRefusals(app, idp);
  deliverEvents(app, idp);
  sweepRegularly(app, (signal) => sweep(idp, signal));
  return app;
}

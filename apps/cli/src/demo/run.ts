import { createServer } from 'node:net';
import { join } from 'node:path';
import { openIdp } from '@hallpass/idp/server.ts';
import { loadIdpConfig } from '@hallpass/idp/settings.ts';
import { openSp } from '@hallpass/sp/server.ts';
import { loadSpConfig } from '@hallpass/sp/settings.ts';
import { keptSecret } from '@hallpass/web/secret-file.ts';
import { listen } from '@hallpass/web/server/listen.ts';
import { stopOnSignal } from '../signals.ts';
import { demoInbox } from './inbox.tsx';

interface DemoOptions {
  idpPort: number;
  spPort: number;
  data: string;
}

/** A browser may read `localhost` as either address, so the port must be free on both. */
async function checkPort(port: number, flag: string): Promise<void> {
  for (const host of ['127.0.0.1', '::1']) {
    const code = await new Promise<string | undefined>((resolve) => {
      const probe = createServer().once('error', (error: NodeJS.ErrnoException) => resolve(error.code));
      probe.listen(port, host, () => probe.close(() => resolve(undefined)));
    });
    if (code !== 'EADDRINUSE') continue;
    const command = process.env.npm_lifecycle_event === 'start' ? 'npm start --' : 'hallpass demo';
    throw new Error(
      `Port ${port} is in use. Stop what is using it, or choose another:\n\n  ${command} ${flag} ${port + 1}\n`,
    );
  }
}

export async function runDemo({ idpPort, spPort, data }: DemoOptions): Promise<void> {
  if (idpPort === spPort) throw new Error('--idp-port and --sp-port must differ.');
  await checkPort(idpPort, '--idp-port');
  await checkPort(spPort, '--sp-port');

  const idpUrl = `http://localhost:${idpPort}`;
  const spUrl = `http://localhost:${spPort}`;
  // The environment is not read: a stray DATABASE_URL or HOST must not point the demo at something real.
  const both = {
    ADMIN_EMAILS: 'admin@example.com',
    LOG_LEVEL: 'error',
    SSO_SHARED_SECRET: keptSecret(join(data, 'shared.key')),
  };
  const idpEnv = {
    ...both,
    BASE_URL: idpUrl,
    PORT: String(idpPort),
    DATABASE_URL: join(data, 'idp.db'),
    ALLOWED_EMAIL_DOMAINS: 'example.com',
    SMTP_URL: 'smtp://localhost:25',
    MAIL_FROM: 'login@example.com',
    SSO_APP_NAME: 'Reviews',
    SSO_ALLOWED_REDIRECT_URIS: `${spUrl}/sso/callback,${spUrl}/auth/sso/callback`,
  };
  const spEnv = {
    ...both,
    BASE_URL: spUrl,
    PORT: String(spPort),
    DATABASE_URL: join(data, 'sp.db'),
    IDP_URL: idpUrl,
    SSO_CLIENT_ID: 'reviews',
    LOCAL_ACCOUNTS: 'on',
  };

  const inbox = demoInbox(idpUrl);
  const idp = await openIdp(loadIdpConfig(idpEnv), inbox.mailer);
  inbox.addRoute(idp.app);
  const stopIdp = await listen(idp);
  const stopSp = await listen(await openSp(loadSpConfig(spEnv)));
  stopOnSignal(() => stopSp().then(stopIdp));

  console.log(`
Hallpass is running.

  1. Open ${spUrl} and click "Login with internal account".
  2. Use any address at @example.com. admin@example.com is an administrator.
  3. The code appears here, and at ${inbox.mailer.inboxUrl}

The IdP is at ${idpUrl}. Its data is in ${data}. Ctrl-C stops it.
`);
}

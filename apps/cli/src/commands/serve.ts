import type { Service } from '@hallpass/web/server/listen.ts';
import { type Env, readEnvironment } from '@hallpass/web/settings/env-file.ts';
import type { Command } from 'commander';
import { stopOnSignal } from '../signals.ts';

export function addCommands(program: Command): void {
  function serve(name: string, description: string, open: (env: Env) => Promise<Service>): void {
    program
      .command(name)
      .description(description)
      .addHelpText('after', `\nExample:\n  hallpass ${name} --config ${name}.env`)
      .action(async () => {
        const { listen } = await import('@hallpass/web/server/listen.ts');
        stopOnSignal(await listen(await open(readEnvironment(program.opts().config))));
      });
  }

  serve('idp', 'run the identity provider, which signs staff in', async (env) => {
    const [{ openIdp }, { loadIdpConfig }] = await Promise.all([
      import('@hallpass/idp/server.ts'),
      import('@hallpass/idp/settings.ts'),
    ]);
    return openIdp(loadIdpConfig(env));
  });

  serve('sp', 'run the service provider, a small app behind the login', async (env) => {
    const [{ openSp }, { loadSpConfig }] = await Promise.all([
      import('@hallpass/sp/server.ts'),
      import('@hallpass/sp/settings.ts'),
    ]);
    return openSp(loadSpConfig(env));
  });
}

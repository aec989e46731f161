import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Browser } from '../support/browser.ts';
import { launch, untilUp } from '../support/processes.ts';
import { adapted } from '../support/proxies.ts';
import { scratchFolder } from '../support/scratch.ts';
import { startSmtp } from '../support/smtp.ts';
import { atIdp } from '../support/steps.ts';
import { pairSettings } from '../support/world.ts';

// The caller's environment holds the registry settings. Where SQLite is compiled, -O0 saves minutes.
const outside = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(lifecycle|package|config_local)|NODE_|BASE_URL|VITEST)/.test(name),
);
const INSTALLING = { ...Object.fromEntries(outside), CFLAGS: '-O0', CXXFLAGS: '-O0' };

async function shell(command, cwd) {
  const run = await launch('sh', ['-ec', command], { cwd, env: INSTALLING }).done;
  expect(run.status, `${command}\n${run.stdout}${run.stderr}`).toBe(0);
  return run.stdout.trim();
}

/** The working tree as a repository of its own, with nothing installed or built. */
async function freshCopy() {
  const folder = scratchFolder();
  await shell(
    `git ls-files -co --exclude-standard -z | tar -c --null --ignore-failed-read -T - | tar -x -C "${folder}"`,
    '.',
  );
  await shell(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
    folder,
  );
  return folder;
}

async function expectSignIn([command, ...args], cwd, settingsFile?) {
  const smtp = await startSmtp();
  const { DATABASE_URL: _default, ...env } = (await pairSettings(smtp, 'sqlite')).idp;
  if (settingsFile)
    writeFileSync(
      join(cwd, settingsFile),
      Object.entries(env)
        .map((pair) => `${pair.join('=')}\n`)
        .join(''),
    );
  await untilUp(launch(command, args, { cwd, env: settingsFile ? {} : env }), env.BASE_URL);
  const browser = await atIdp({ smtp, idp: { url: env.BASE_URL } }, undefined, new Browser());
  const get = (path) => browser.open(env.BASE_URL + path);
  expect([(await get('/')).title, (await get('/assets/style.css')).status]).toEqual(['Ada', 200]);
  return (await get('/healthz')).json;
}

const CONSUMER = `
import Fastify from 'fastify';
import { createClient, type Identity } from 'hallpass/client';
import { hallpass } from 'hallpass/fastify';
import { sign } from 'hallpass/hmac';
declare module 'hallpass/fastify' { interface Register { user: { id: number } } }
const options = { idpUrl: '', clientId: '', secret: sign('', '') };
const app = Fastify();
await app.register(hallpass, { ...options, baseUrl: '', findUser: ({ sub }: Identity) => ({ id: sub.length }) });
app.get('/', { onRequest: app.requireUser }, async (request): Promise<number> => request.ssoUser.id);
// @ts-expect-error A failure has no identity.
(await createClient({ ...options, redirectUri: '' }).verify({ token: '', state: '' })).identity;
`;

describe('in an empty folder', { timeout: 900_000 }, () => {
  test('the tarball runs as the systemd unit runs it, and its typed exports need no database driver', async () => {
    const [source, cwd] = [await freshCopy(), scratchFolder()];
    await shell(`npm pack --pack-destination "${cwd}"`, source);
    await shell(`npm install ./${readdirSync(cwd)[0]} @types/node@20`, cwd);

    const unit = adapted(join(cwd, 'node_modules/hallpass/deploy/hallpass@.service'), { '/opt/hallpass': cwd });
    writeFileSync(join(cwd, 'hallpass@.service'), unit);
    expect(await shell('systemd-analyze verify ./hallpass@idp.service 2>&1', cwd)).toBe('');
    await expectSignIn(/ExecStart=(.*)/.exec(unit)[1].replaceAll('%i', 'idp').split(' '), cwd, 'idp.env');

    writeFileSync(join(cwd, 'app.mts'), CONSUMER);
    await shell(`"${resolve('node_modules/.bin/tsc')}" --noEmit --strict --module nodenext --types node app.mts`, cwd);
    for (const name of ['better-sqlite3', 'better-sqlite3-13', 'pg', 'drizzle-orm'])
      rmSync(join(cwd, 'node_modules', name), { recursive: true });
    const names =
      "for (const name of ['hmac', 'client', 'fastify']) console.log(Object.keys(await import('hallpass/' + name)).join())";
    expect((await shell(`node --input-type=module -e "${names}"`, cwd)).split('\n')).toEqual([
      'SIGNATURE_HEADER,fingerprint,generateSecret,loadSecret,sign,verify',
      'createClient',
      'hallpass',
    ]);
  });

  test('an install from git signs in, and names its commit', async () => {
    const [source, cwd] = [await freshCopy(), scratchFolder()];
    await shell(`npm install "git+file://${source}"`, cwd);
    const { commit } = await expectSignIn(['node_modules/.bin/hallpass', 'idp'], cwd);
    expect(commit).toBe(await shell('git rev-parse HEAD', source));
  });

  // No container engine is used, so this covers the files and commands, and not the base image, user or network.
  test("the Dockerfile's steps give an IdP that signs in", async () => {
    const [context, root] = [await freshCopy(), scratchFolder()];
    rmSync(join(context, '.git'), { recursive: true });
    const command = [];
    let cwd;
    for (const [, step, rest] of readFileSync('Dockerfile', 'utf8').matchAll(/^([A-Z]+) (.*)/gm)) {
      const [from, to] = rest.split(' ').slice(-2);
      if (step === 'WORKDIR') cwd = mkdirSync(join(root, rest), { recursive: true });
      if (step === 'COPY')
        cpSync(join(rest.includes('--from') ? root : context, from), join(cwd, to), {
          recursive: true,
          verbatimSymlinks: true,
        });
      if (step === 'RUN') await shell(rest, cwd);
      if (step === 'ENTRYPOINT' || step === 'CMD') command.push(...JSON.parse(rest));
    }
    rmSync(join(root, 'src'), { recursive: true });
    expect(readdirSync(join(cwd, 'node_modules'))).not.toContain('typescript');
    await expectSignIn(command, cwd);
  });
});

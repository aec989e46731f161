import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { serve } from './support/processes.ts';
import { scratchFile } from './support/scratch.ts';
import { startSmtp } from './support/smtp.ts';
import { pairSettings } from './support/world.ts';

const MAY_IMPORT = {
  'packages/hmac': [],
  'packages/db': [],
  'packages/web': ['db', 'hmac'],
  'packages/client': ['hmac', 'web'],
  'apps/idp': ['client', 'db', 'hmac', 'web'],
  'apps/sp': ['client', 'db', 'hmac', 'web'],
  'apps/cli': ['client', 'db', 'hmac', 'idp', 'sp', 'web'],
};

const importsOf = (home) =>
  readdirSync(join(home, 'src'), { recursive: true })
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => join(home, 'src', name))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/(?:from |import\(?\s*)'([^']+)'/g)].map(([, target]) => ({
        file,
        target,
      })),
    );

test('every workspace has a rule', () => {
  const homes = ['apps', 'packages'].flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`));
  expect(homes.sort()).toEqual(Object.keys(MAY_IMPORT).sort());
});

test.each(Object.entries(MAY_IMPORT))('%s imports only %j', (home, allowed) => {
  const wrong = importsOf(home).filter(({ file, target }) => {
    if (target.startsWith('.')) return !join(dirname(file), target).startsWith(`${home}/`);
    if (target.startsWith('@hallpass/')) return !allowed.includes(target.split('/')[1]);
    return home === 'packages/hmac' && target !== 'node:crypto';
  });
  expect(wrong).toEqual([]);
});

test('a default IdP loads nothing of the features that are off or not yet used', async () => {
  const hooks = scratchFile(
    'hooks.mjs',
    `import { writeSync } from 'node:fs'; export const load = (url, context, next) => (writeSync(2, url + '\\n'), next(url, context));`,
  );
  const register = scratchFile('register.mjs', `import { register } from 'node:module'; register('file://${hooks}');`);
  const { idp } = await pairSettings(await startSmtp(), 'sqlite');
  const { stderr } = await (await serve('idp', { ...idp, NODE_OPTIONS: `--import ${register}` })).stop();
  expect(stderr).toContain('/better-sqlite3/');
  expect(
    stderr.match(
      /\/node_modules\/(pg|jose|undici|nodemailer|mailauth|postal-mime|prom-client|csv-parse|@simplewebauthn)\//g,
    ),
  ).toBeNull();
});

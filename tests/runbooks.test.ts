import { readFileSync, writeFileSync } from 'node:fs';
import { MINUTE } from '@hallpass/web/time.ts';
import { expect, test } from 'vitest';
import { underLoad } from './support/cluster.ts';
import { eventually, withSp } from './support/operations.ts';
import { hallpass } from './support/processes.ts';
import { scratchFile } from './support/scratch.ts';
import { ADA, inApp, verify } from './support/steps.ts';
import { startWorld } from './support/world.ts';

const SECTIONS = readFileSync('docs/runbooks.md', 'utf8').split('\n## ');

/** For each code block of a runbook, a function that runs its commands and returns what they print. */
function blocksOf(title, world) {
  const section = SECTIONS.find((text) => text.startsWith(`${title}\n`));
  return [...section.matchAll(/```sh\n(.*?)\n```/gs)].map(([, block]) => async () => {
    let printed = '';
    for (const line of block.split('\n')) {
      const run = await hallpass(line.split(' ').slice(1), (line.includes('doctor sp') ? world.sp : world.idp).env);
      if (run.status !== 0) throw new Error(`${line}: ${run.stderr}${run.stdout}`);
      printed += run.stdout;
    }
    return printed;
  });
}

async function start(idp = {}) {
  const wiki = await withSp(await startWorld({ idp, sp: false, ticking: true }), 'wiki');
  const file = scratchFile('secret', wiki.secret);
  await wiki.sp.restart({ SSO_SHARED_SECRET: '', SSO_SHARED_SECRET_FILE: file });
  return { ...wiki, deploy: (printed) => writeFileSync(file, /SECRET=(\w+)/.exec(printed)[1]) };
}

const titleAt = async ({ sp }, browser) => (await browser.open(sp.url)).title;

test('rotate a secret, under continuous sign-ins', async () => {
  const wiki = await start();
  // The servers run behind the commands' clock, which passes the 10 minutes of rest.
  wiki.advance(-11 * MINUTE);
  await wiki.idp.setAll('secretRecords', { lastUsedAt: null });
  const [rotate, retire] = blocksOf('Rotate a secret', wiki);
  const { browser } = await inApp(wiki);
  await wiki.sp.restart({ RATE_LIMIT_EXEMPT: '127.0.0.1' });
  const load = underLoad(async () => {
    expect((await browser.open(`${wiki.sp.url}/sso/initiate`)).title).toBe('Welcome, Ada');
  }, 1);

  const printed = await rotate();
  await expect(retire()).rejects.toThrow('has not been seen');
  wiki.deploy(printed);
  await eventually(async () => (await wiki.idp.rows('secretRecords')).every((row) => row.lastUsedAt)).toBe(true);
  expect(await retire()).toContain('safe to retire');
  await load.more();
  expect((await load.finish()).failures).toEqual([]);
  expect((await verify(wiki, { token: 'x' })).json.error).toBe('invalid_signature');
});

test("rotate the environment's secret", async () => {
  const world = await startWorld({ ticking: true });
  const [generate, status] = blocksOf("Rotate the environment's secret", world);
  const changes = { SSO_SHARED_SECRET: (await generate()).trim(), SSO_SHARED_SECRET_PREVIOUS: world.secret };
  await world.idp.restart(changes);
  expect(await status()).toContain('has not been seen');
  await world.sp.restart(changes);
  await world.idp.setAll('secretRecords', { lastUsedAt: 1 });
  await inApp(world);
  expect(await status()).toContain('is safe to retire');
});

test('a secret has leaked', async () => {
  const wiki = await start();
  const [replace, review] = blocksOf('A secret has leaked', wiki);
  const { browser } = await inApp(wiki);
  wiki.deploy(await replace());
  expect((await verify(wiki, { token: 'x' })).json.error).toBe('invalid_signature');
  expect(await review()).toContain('by force');
  await eventually(() => titleAt(wiki, browser)).toBe('Log in');
  expect((await inApp(wiki, ADA, browser)).title).toBe('Welcome, Ada');
});

test('offboard someone', async () => {
  const wiki = await start();
  const [suspend, finish] = blocksOf('Offboard someone', wiki);
  const { browser } = await inApp(wiki);
  expect(await suspend()).toContain('being ended in: wiki');
  await eventually(() => titleAt(wiki, browser)).toBe('Log in');
  expect(await finish()).toMatch(/Every event has been delivered.*is deleted/s);
});

test('sign-in is broken', async () => {
  const world = await startWorld({ ticking: true });
  const [examine] = blocksOf('Sign-in is broken', world);
  expect(await examine()).toContain('took a mail');
});

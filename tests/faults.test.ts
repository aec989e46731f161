import { createServer } from 'node:net';
import { StorageUnavailable } from '@hallpass/db';
import { generateSecret } from '@hallpass/hmac';
import { loadIdpConfig } from '@hallpass/idp/settings.ts';
import { loadSpConfig } from '@hallpass/sp/settings.ts';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Browser } from './support/browser.ts';
import { lockDatabase } from './support/database.ts';
import { statusOf } from './support/processes.ts';
import { freePort } from './support/scratch.ts';
import { askForCode, atIdp, authorizeUrl, times, tokenFor, verify } from './support/steps.ts';
import { startWorld } from './support/world.ts';

test('a locked database gives 503s and lets nobody in, and service returns by itself', async () => {
  const world = await startWorld({ sp: false });
  const browser = await atIdp(world);
  const token = await tokenFor(world, browser);
  const unlock = await lockDatabase(world.idp.env.DATABASE_URL);
  const [ready, page, reply] = await Promise.all([
    statusOf(`${world.idp.url}/readyz`),
    browser.send(authorizeUrl(world)),
    verify(world, { token }),
  ]);
  expect([ready, page.status, reply.status, reply.json.error]).toEqual([503, 503, 503, 'unavailable']);
  expect([page.title, page.headers['retry-after']]).toEqual(['Briefly unavailable', '5']);
  await unlock();
  expect([await statusOf(`${world.idp.url}/readyz`), (await verify(world, { token })).status]).toEqual([200, 200]);
});

test('writes beyond the bound are shed, not queued', async () => {
  const { idp } = await startWorld({ sp: false });
  const results = await Promise.allSettled(Array.from({ length: 1200 }, () => idp.db.write(async () => {})));
  const shed = results.filter(({ reason }) => reason instanceof StorageUnavailable && /too many/.test(reason.message));
  expect(shed.length).toBeGreaterThanOrEqual(190);
  expect(results[0].status).toBe('fulfilled');
});

describe('a mail server', () => {
  test('that hangs is given up on, sheds the overflow, and holds up no one who is signed in', async () => {
    const world = await startWorld({ idp: { RATE_LIMIT_EXEMPT: '127.0.0.1' }, sp: false });
    const browser = await atIdp(world);
    const port = await freePort();
    const silent = createServer((socket) => socket.resume()).listen(port, '127.0.0.1');
    onTestFinished(() => silent.close());
    await world.idp.restart({ SMTP_URL: `smtp://127.0.0.1:${port}` });

    const login = await new Browser().open(world.idp.url);
    const asking = times(52, (at) => askForCode(login, `u${at}@example.com`));
    await expect.poll(world.idp.reason, { timeout: 5000 }).toBe('mail_overloaded');
    expect((await verify(world, { token: await tokenFor(world, browser) })).status).toBe(200);
    expect((await asking).map(({ status }) => status)).toEqual(Array(52).fill(503));
    expect(world.idp.logs.filter(({ cause }) => cause === 'no answer within 10 seconds')).toHaveLength(50);
  });

  test('that is down is named in the log', async () => {
    const { idp } = await startWorld({ idp: { SMTP_URL: `smtp://127.0.0.1:${await freePort()}` }, sp: false });
    expect((await askForCode(await new Browser().open(idp.url))).status).toBe(503);
    expect(idp.logs.find(({ reason }) => reason === 'mail_failed').cause).toContain('ECONNREFUSED');
  });
});

describe('APP_SECRET', () => {
  test.each([loadIdpConfig, loadSpConfig])('is required with PostgreSQL (%#)', (load) => {
    expect(() => load({ DATABASE_URL: 'postgres://db/x' })).toThrow('APP_SECRET is not set. With PostgreSQL');
  });

  test('that is wrong stops the start, and harms nothing', async () => {
    const { idp } = await startWorld({ sp: false });
    const { APP_SECRET } = idp.env;
    await expect(idp.restart({ APP_SECRET: generateSecret() })).rejects.toThrow('does not match this database');
    await idp.restart({ APP_SECRET });
  });

  test('rotates with no one signed out and no code lost, and the old one then opens nothing', async () => {
    const world = await startWorld({ sp: false });
    const { idp } = world;
    const browser = await atIdp(world);
    const codePage = await askForCode(await new Browser().open(idp.url));
    const old = idp.env.APP_SECRET;
    await idp.restart({ APP_SECRET: generateSecret(), APP_SECRET_PREVIOUS: old });
    await idp.restart({ APP_SECRET_PREVIOUS: '' });
    expect((await browser.open(idp.url)).title).toBe('Ada');
    expect((await codePage.submit('Sign in', { code: world.smtp.last().code })).title).toBe('Ada');
    await expect(idp.restart({ APP_SECRET: old })).rejects.toThrow('does not match');
  });
});

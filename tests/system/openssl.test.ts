import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import vectors from '../../packages/hmac/src/vectors.json';
import { Browser } from '../support/browser.ts';
import { certificate, serve } from '../support/processes.ts';
import { startSmtp } from '../support/smtp.ts';
import { askForCode } from '../support/steps.ts';
import { pairSettings } from '../support/world.ts';

test.each(vectors)('openssl agrees with the vector for $body', ({ secret, body, signature, fingerprint }) => {
  const hmac = (input) => execFileSync('openssl', ['dgst', '-sha256', '-r', '-hmac', secret], { input }).toString();
  expect(`sha256=${hmac(body).slice(0, 64)}`).toBe(signature);
  expect(hmac('hallpass fingerprint').slice(0, 8)).toBe(fingerprint);
});

test.each([
  [true, 200, [true]],
  [false, 503, []],
])('smtps with a password, certificate trusted: %s', async (trusted, status, sent) => {
  const { key, cert, certFile } = certificate();
  const onAuth = ({ username, password }, _session, done) => done(null, password === 'p@ss#' && { user: username });
  const smtp = await startSmtp({ key, cert, secure: true, authOptional: false, onAuth });
  const { idp } = await pairSettings({ url: `smtps://me:p%40ss%23@localhost:${smtp.port}` });
  await serve('idp', { ...idp, ...(trusted && { NODE_EXTRA_CA_CERTS: certFile }) });
  expect((await askForCode(await new Browser().open(idp.BASE_URL))).status).toBe(status);
  expect(smtp.mails.map(({ secure }) => secure)).toEqual(sent);
});

test.each([
  [true, 200, [true]],
  [false, 503, []],
])('where TLS is required, STARTTLS offered: %s', async (offered, status, sent) => {
  const { key, cert, certFile } = certificate();
  const smtp = await startSmtp(offered ? { key, cert } : {});
  const { idp } = await pairSettings({ url: `${smtp.url}?requireTLS=true` });
  await serve('idp', { ...idp, NODE_EXTRA_CA_CERTS: certFile });
  expect((await askForCode(await new Browser().open(idp.BASE_URL))).status).toBe(status);
  expect(smtp.mails.map(({ secure }) => secure)).toEqual(sent);
});

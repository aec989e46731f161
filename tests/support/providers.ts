// Stand-ins for Google, Apple and a plain OAuth 2 provider, on loopback. They check what the providers' documents ask for.
import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import { createServer } from 'node:https';
import { jwtVerify, SignJWT } from 'jose';
import { Agent, buildConnector, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { onTestFinished } from 'vitest';
import { Browser } from './browser.ts';
import { certificate } from './processes.ts';
import { freePort, scratchFile } from './scratch.ts';
import { ADA } from './steps.ts';
import { startWorld } from './world.ts';

const HOSTS = ['accounts.google.com', 'oauth2.googleapis.com', 'www.googleapis.com', 'appleid.apple.com', 'hub.test'];
const NAMES = { google: 'Google', apple: 'Apple', hub: 'Hub' };
const APPLE_KEY = generateKeyPairSync('ec', { namedCurve: 'P-256' });

export const signingKey = (kid) => ({ kid, ...generateKeyPairSync('rsa', { modulusLength: 2048 }) });
const FIRST_KEY = signingKey('first');

const HUB = {
  id: 'hub',
  name: 'Hub',
  type: 'oauth2',
  client_id: 'hub-client',
  client_secret: 'hub-secret',
  authorization_url: 'https://hub.test/authorize',
  token_url: 'https://hub.test/token',
  userinfo_url: 'https://hub.test/user',
  fields: {
    sub: 'data.id',
    name: 'data.name',
    nickname: 'data.login',
    picture: 'data.avatar',
    links: ['data.url', 'data.blog'],
  },
};

const DEFAULT_CLAIMS = {
  google: {
    iss: 'https://accounts.google.com',
    sub: 'g-1',
    email: ADA,
    email_verified: true,
    hd: 'example.com',
    name: 'Ada Lovelace',
  },
  apple: { iss: 'https://appleid.apple.com', sub: 'a-1', email: ADA, email_verified: 'true' },
};

/** While the test runs, those host names lead to `port` on loopback. */
function divert(port, ca) {
  const [before, connector] = [getGlobalDispatcher(), buildConnector({ ca })];
  const connect = (to, done) =>
    connector(HOSTS.includes(to.hostname) ? { ...to, hostname: '127.0.0.1', port, servername: to.hostname } : to, done);
  const agent = new Agent({ connect });
  setGlobalDispatcher(agent);
  onTestFinished(() => setGlobalDispatcher(before));
}

async function isClient(provider, form, { authorization }, now) {
  if (provider === 'google') return form.client_secret === 'google-secret';
  if (provider === 'hub') return authorization === `Basic ${btoa('hub-client:hub-secret')}`;
  const expected = {
    issuer: 'TEAM123456',
    subject: form.client_id,
    audience: 'https://appleid.apple.com',
    currentDate: new Date(now),
  };
  const { payload, protectedHeader } = await jwtVerify(form.client_secret, APPLE_KEY.publicKey, expected);
  return protectedHeader.kid === 'KEY1234567' && payload.exp - payload.iat <= 15_777_000;
}

async function answer(fake, { headers, url }, body) {
  const { pathname, searchParams } = new URL(url, 'https://any');
  const provider = /google|apple|hub/.exec(headers.host)[0];
  if (pathname.endsWith('openid-configuration')) {
    return {
      issuer: 'https://accounts.google.com',
      authorization_endpoint: 'https://accounts.google.com/o/oauth2/v2/authorize',
      token_endpoint: 'https://oauth2.googleapis.com/token',
      jwks_uri: 'https://www.googleapis.com/oauth2/v3/keys',
    };
  }
  if (pathname.endsWith('/keys')) {
    fake.keyFetches++;
    return { keys: fake.published.map(({ kid, publicKey }) => ({ kid, ...publicKey.export({ format: 'jwk' }) })) };
  }
  if (pathname === '/user')
    return headers.authorization === 'Bearer access' ? { data: fake.hubUser, email: ADA, email_verified: true } : {};

  if (pathname.endsWith('/authorize')) {
    const [asked, code] = [Object.fromEntries(searchParams), randomUUID()];
    fake.codes.set(code, asked);
    const fields = { state: asked.state, code, ...fake.callback };
    const inputs = Object.entries(fields).map(
      ([name, value]) => `<input type="hidden" name="${name}" value='${value}'>`,
    );
    const method = asked.response_mode === 'form_post' ? 'post' : 'get';
    return `<h1>${provider}</h1><form method="${method}" action="${asked.redirect_uri}">${inputs.join('')}<button>Continue</button></form>`;
  }

  const form = Object.fromEntries(new URLSearchParams(body));
  const asked = fake.codes.get(form.code);
  fake.codes.delete(form.code);
  const challenge = form.code_verifier && createHash('sha256').update(form.code_verifier).digest('base64url');
  const now = fake.clock();
  const granted = asked && asked.redirect_uri === form.redirect_uri && asked.code_challenge === challenge;
  if (!granted || !(await isClient(provider, form, headers, now))) return { error: 'invalid_grant' };
  const iat = Math.floor(now / 1000);
  const claims = {
    ...DEFAULT_CLAIMS[provider],
    aud: asked.client_id,
    nonce: asked.nonce,
    iat,
    exp: iat + 600,
    ...fake.claims,
  };
  const token = new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid: fake.key.kid, ...fake.header });
  return { access_token: 'access', id_token: await token.sign(fake.key.privateKey) };
}

/** A world whose IdP has all three. Change `fake` to change what they say. */
export async function worldWithProviders({ idp = {}, ...options } = {}) {
  const [tls, port] = [certificate(HOSTS), await freePort()];
  const world = await startWorld({
    sp: false,
    ...options,
    idp: {
      GOOGLE_WEB_CLIENT_ID: 'google-client',
      GOOGLE_WEB_CLIENT_SECRET: 'google-secret',
      APPLE_WEB_SERVICES_ID: 'com.example.login',
      APPLE_TEAM_ID: 'TEAM123456',
      APPLE_KEY_ID: 'KEY1234567',
      APPLE_PRIVATE_KEY: APPLE_KEY.privateKey.export({ type: 'pkcs8', format: 'pem' }).replaceAll('\n', '\\n'),
      UPSTREAM_PROVIDERS_FILE: scratchFile('providers.json', JSON.stringify([HUB])),
      ...idp,
    },
  });
  const fake = {
    clock: world.clock,
    codes: new Map(),
    key: FIRST_KEY,
    published: [FIRST_KEY],
    keyFetches: 0,
    hubUser: { id: 42, login: 'ada' },
  };
  const server = createServer(tls, async (request, response) => {
    const reply = await answer(fake, request, Buffer.concat(await request.toArray()).toString());
    const isPage = typeof reply === 'string';
    response.writeHead(reply.error ? 400 : 200, { 'content-type': isPage ? 'text/html' : 'application/json' });
    response.end(isPage ? reply : JSON.stringify(reply));
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  divert(port, tls.cert);

  return {
    ...world,
    fake,
    chromiumArgs: [`--host-resolver-rules=${HOSTS.map((host) => `MAP ${host} 127.0.0.1:${port}`).join()}`],
    /** From a login page to whatever follows the provider's. */
    async via(provider, login?, options?) {
      const page = login ?? (await new Browser().open(`${world.idp.url}/login`));
      return (await page.click(`Sign in with ${NAMES[provider]}`)).submit('Continue', {}, options);
    },
  };
}

/** From the account page, through the provider, and back. */
export async function link({ idp }, browser, name) {
  return (await (await browser.open(`${idp.url}/account`)).submit(`Link ${name}`)).submit('Continue');
}

import { type LoadedSecret, loadSecret, verify } from '@hallpass/hmac';
import { parseJson } from '@hallpass/web/json.ts';
import { urlProblem, withQuery } from '@hallpass/web/urls.ts';
import type { z } from 'zod';
import { anyEvent, checkReply, identityReply, knownEvent } from './protocol.ts';
import { failure, signedCall } from './signed-call.ts';
import type { Check, Failure, HallpassEvent, Identity } from './types.ts';

export interface ClientOptions {
  /** The IdP's origin, as browsers reach it. */
  idpUrl: string;
  /** The IdP's origin as your backend reaches it, where that differs. It may be plain http on a private network. */
  backchannelUrl?: string;
  clientId: string;
  /**
   * The app's secret. During a rotation, give a list with the newest first; unset entries are skipped.
   * A function is asked at each call.
   */
  secret: Secrets | (() => Secrets);
  /** Your callback's URL, exactly as it is registered. */
  redirectUri: string;
  /** The deadline for each call to the IdP. Default: 5000. */
  timeoutMs?: number;
}

type Secrets = string | undefined | readonly (string | undefined)[];

export interface HallpassClient {
  /** Where to send the browser. `state` is a fresh random value that you keep for this browser. */
  authorizeUrl(request: { state: string; loginHint?: string; prompt?: 'login' }): string;
  /**
   * Redeems the callback's token. Pass the `state` that you stored for this browser, after comparing it with the
   * callback's. It never rejects: a failure is a value.
   */
  verify(callback: { token: string; state: string }): Promise<{ ok: true; identity: Identity } | Failure>;
  /** Asks the IdP whether your secret and redirect URI are right. It spends nothing, and never rejects. */
  check(): Promise<{ ok: true; check: Check } | Failure>;
  /** Checks and reads an event. Give it the body exactly as it arrived, and the `X-Signature-SHA256` header. */
  parseEvent(body: string | Uint8Array, signature: unknown): { ok: true; event: HallpassEvent } | Failure;
  /** Where to send the browser to sign out of every app. `returnTo` must be on your own origin. */
  logoutUrl(request?: { returnTo?: string }): string;
}

export function secretsOf({ secret }: ClientOptions): LoadedSecret[] {
  const [newest, ...older] = [typeof secret === 'function' ? secret() : secret].flat();
  return [newest, ...older.filter(Boolean)].map((text) => loadSecret(text, 'hallpass: secret'));
}

export function checkedUrl(name: string, url: string | undefined, rules?: Parameters<typeof urlProblem>[1]): URL {
  const problem = url ? urlProblem(url, rules) : 'is not set';
  if (!url || problem) throw new TypeError(`hallpass: ${name} ${problem}`);
  return new URL(url);
}

/** The protocol from an app's side, for any framework. Throws at once if an option is not usable. */
export function createClient(options: ClientOptions): HallpassClient {
  const { clientId, redirectUri, timeoutMs = 5000 } = options;
  const idp = checkedUrl('idpUrl', options.idpUrl, { originOnly: true }).origin;
  const backchannel = checkedUrl('backchannelUrl', options.backchannelUrl || idp, {
    originOnly: true,
    allowHttp: true,
  }).origin;
  checkedUrl('redirectUri', redirectUri);
  if (!clientId) throw new TypeError('hallpass: clientId is not set');

  for (const warning of secretsOf(options).flatMap((loaded) => loaded.warnings)) process.emitWarning(warning);
  const secrets = (): string[] => secretsOf(options).map((loaded) => loaded.secret);

  function call<Reply>(route: string, fields: object, expect: z.ZodType<Reply>): ReturnType<typeof signedCall<Reply>> {
    const message = { ...fields, client_id: clientId };
    return signedCall({ url: `${backchannel}/auth/sso/${route}`, message, secrets: secrets(), timeoutMs, expect });
  }

  return {
    authorizeUrl: ({ state, loginHint, prompt }) =>
      withQuery(`${idp}/auth/sso/authorize`, {
        client_id: clientId,
        redirect_uri: redirectUri,
        state,
        login_hint: loginHint,
        prompt,
      }),

    async verify({ token, state }) {
      // Without a state, the IdP would not tie the token to this browser.
      if (!token || !state) return failure('invalid_request', 'both a token and the stored state are needed');
      const result = await call('verify', { token, redirect_uri: redirectUri, state }, identityReply);
      if (!result.ok) return result;
      const { type: _type, user: _user, client_id, state: echoed, ...identity } = result.reply;
      if (client_id !== clientId || echoed !== state) return failure('bad_reply', 'the reply is for another request');
      return { ok: true, identity };
    },

    async check() {
      const result = await call('check', { type: 'check', redirect_uri: redirectUri }, checkReply);
      if (!result.ok) return result;
      const { type: _type, client_id, ...check } = result.reply;
      return client_id === clientId ? { ok: true, check } : failure('bad_reply', 'the reply is for another app');
    },

    parseEvent(body, signature) {
      const signed = verify(body, signature, secrets());
      if (!signed.ok) return failure('invalid_signature', `signature: ${signed.reason}`);
      const json = parseJson(body);
      const { data: envelope } = anyEvent.safeParse(json);
      if (envelope?.client_id !== clientId) return failure('invalid_request', 'it is not an event for this app');
      const known = knownEvent.options.some(({ shape }) => shape.type.value === envelope.type);
      const event = known ? knownEvent.safeParse(json).data : { type: 'unknown' as const };
      return event ? { ok: true, event } : failure('invalid_request', 'the event has the wrong shape');
    },

    logoutUrl: ({ returnTo } = {}) => withQuery(`${idp}/auth/sso/logout`, { client_id: clientId, return_to: returnTo }),
  };
}

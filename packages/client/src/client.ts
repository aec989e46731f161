import { loadSecret } from '@hallpass/hmac';
import { urlProblem, withQuery } from '@hallpass/web/urls.ts';
import { identityReply } from './protocol.ts';
import { failure, signedCall } from './signed-call.ts';
import type { Failure, Identity } from './types.ts';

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

  function loadSecrets(): ReturnType<typeof loadSecret>[] {
    const [newest, ...older] = [typeof options.secret === 'function' ? options.secret() : options.secret].flat();
    return [newest, ...older.filter(Boolean)].map((secret) => loadSecret(secret, 'hallpass: secret'));
  }
  for (const warning of loadSecrets().flatMap((loaded) => loaded.warnings)) process.emitWarning(warning);
  const secrets = (): string[] => loadSecrets().map((loaded) => loaded.secret);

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
      const result = await signedCall({
        url: `${backchannel}/auth/sso/verify`,
        message: { token, client_id: clientId, redirect_uri: redirectUri, state },
        secrets: secrets(),
        timeoutMs,
        expect: identityReply,
      });
      if (!result.ok) return result;
      const { type: _type, user: _user, client_id, state: echoed, ...identity } = result.reply;
      if (client_id !== clientId || echoed !== state) return failure('bad_reply', 'the reply is for another request');
      return { ok: true, identity };
    },
  };
}

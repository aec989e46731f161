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
  authorizeUrl(request: { state: string; loginHint?: string; prompt?: 'login'; provider?: string }): string;
  /**
   * Redeems the callback's token. Pass the `state` that you stored for this browser, after comparing it with the
   * callback's. It never rejects: a failure is a value.
   */
  verify(callback: { token: string; state: string }): Promise<{ ok: true; identity: Identity } | Failure>;
  /** Asks the IdP whether your secret and redirect URI are right. It spends nothing, and never rejects. */
  check(): Promise<{ ok: true; check: Check } | Failure>;
  /** Starts a QR sign-in. The screen's user agent and address help the user to recognise it. */
  startDevice(screen?: { userAgent?: string; ip?: string }): Promise<{ ok: true; device: DeviceSignIn } | Failure>;
  /** Asks whether it is approved. It gives the identity once. */
  pollDevice(deviceCode: string): Promise<{ ok: true; identity: Identity } | Failure>;
  /** Checks and reads an event. Give it the body exactly as it arrived, and the `X-Signature-SHA256` header. */
  parseEvent(body: string | Uint8Array, signature: unknown): { ok: true; event: HallpassEvent } | Failure;
  /** Where to send the browser to sign out of every app. `returnTo` must be on your own origin. */
  logoutUrl(request?: { returnTo?: string }): string;
}

/** Who signed in, as the IdP vouches for it. */
export interface Identity {
  /** Stable and never reused. Match your users on this, not on `email`. */
  sub: string;
  email: string;
  name: string;
  /** These three are there if the user has them. Like the name, they are whatever the user typed. */
  nickname?: string;
  picture?: string;
  links?: string[];
  /** The subjects of accounts that were merged into this one. If you know no user by `sub`, look for these. */
  previous_subs?: string[];
  groups: string[];
  /** Names this sign-in to this app. Keep it with your session: a `session.ended` event quotes it. */
  sid: string;
  /** When the user last proved who they are, in epoch seconds. */
  auth_time: number;
  /** How they proved it, such as `otp`. */
  amr: string[];
}

export type FailureCode =
  /** The token is unknown, expired, used or someone else's. Signing in again mends it. */
  | 'invalid_token'
  /** The IdP does not know the secret. */
  | 'invalid_signature'
  | 'invalid_request'
  /** The IdP, or a proxy before it, answered that it cannot serve now. */
  | 'unavailable'
  | 'unreachable'
  | 'timeout'
  /** A redirect, or a reply that is unsigned, malformed or meant for another request. */
  | 'bad_reply'
  /** The app may not offer QR sign-in. */
  | 'unauthorized_client'
  /** A QR sign-in is not approved yet. After `slow_down`, add five seconds to the interval. */
  | 'authorization_pending'
  | 'slow_down'
  /** The user said no. */
  | 'access_denied'
  | 'expired_token';

/** A QR sign-in under way, as in RFC 8628. Keep `device_code` on the server. */
export interface DeviceSignIn {
  device_code: string;
  /** Show it, so that the user can compare it with their phone's. */
  user_code: string;
  verification_uri: string;
  /** Show it as a QR code. */
  verification_uri_complete: string;
  /** Both in seconds. */
  expires_in: number;
  interval: number;
}

export interface Failure {
  ok: false;
  error: FailureCode;
  /** For your log. It never holds a token or a secret. */
  detail: string;
  /** Finds the exact reason in the IdP's log. */
  requestId?: string;
  /** After a `check` whose signature failed: the fingerprints of the secrets that the IdP has and had for this app. */
  fingerprints?: { active: string[]; retired: string[] };
}

/** How the IdP sees this app. */
export interface Check {
  /** Of the secret that matched. */
  fingerprint: string;
  /** False while the IdP has a newer secret than yours. */
  newest: boolean;
  redirect_uri_registered: boolean;
  nearest_redirect_uri: string;
  events_url: string | null;
  disabled: boolean;
  /** Whether it may offer QR sign-in. */
  device: boolean;
  /** Whether it is limited to some scopes, which this protocol cannot honour. */
  oidc_only: boolean;
  /** Of the IdP. */
  version: string;
  commit: string;
}

/** End whatever you made from `sid`, and refuse that `sid` for 10 minutes. It may arrive more than once. */
export interface SessionEnded {
  type: 'session.ended';
  id: string;
  sub: string;
  sid: string;
  /** `logout`, `revoked`, `user_disabled` or `access_changed`. */
  reason: string;
  /** In epoch seconds. */
  issued_at: number;
}

/** The user whom you knew as `previous_sub` is now `sub`. */
export interface UserMerged {
  type: 'user.merged';
  id: string;
  sub: string;
  previous_sub: string;
  issued_at: number;
}

/** Answer 2xx to all of these. `unknown` stands for any type that this release does not know. */
export type HallpassEvent = SessionEnded | UserMerged | { type: 'unknown' };

/** Who signed in, as the IdP vouches for it. */
export interface Identity {
  /** Stable and never reused. Match your users on this, not on `email`. */
  sub: string;
  email: string;
  name: string;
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
  | 'bad_reply';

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

/** Answer 2xx to all of these. `unknown` stands for any type that this release does not know. */
export type HallpassEvent = SessionEnded | { type: 'unknown' };

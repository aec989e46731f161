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
}

import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ClientOptions, FailureCode, HallpassClient, Identity, UserMerged } from '../types.ts';

/** Declare `user` here, by module augmentation, to give `request.ssoUser` your own type. */
// biome-ignore lint/suspicious/noEmptyInterface: it exists to be augmented
export interface Register {}

export type SsoUser = Register extends { user: infer User } ? User : Identity;

/** Short-lived values. With several processes, all must share one store. */
export interface Store {
  set(key: string, value: string, lifetimeMs: number): Promise<void>;
  get(key: string): Promise<string | undefined>;
  /** Deletes the value, and resolves true for only one of any callers that race. */
  delete(key: string): Promise<boolean>;
}

/** For an app that keeps its own sessions. */
export interface Sessions {
  /** Signs the person in or turns them away, and sends the reply. `returnTo` is a checked local path. */
  start(identity: Identity, reply: FastifyReply, returnTo: string): Promise<unknown>;
  current(request: FastifyRequest): Promise<SsoUser | undefined>;
  /** Ends this browser's session. */
  end(reply: FastifyReply): Promise<void>;
  /** Ends everything that was made from this `identity.sid`, in any browser. The IdP asks for it with an event. */
  endBySid(sid: string): Promise<void>;
}

export interface SignInFailure {
  /** `no_account` means that `findUser` found none. */
  error: FailureCode | 'invalid_state' | 'no_account';
  /** For your log, not for the user. */
  detail: string;
  requestId?: string;
  /** The rest is for the page. */
  status: number;
  title: string;
  text: string;
  retryPath: string;
}

export interface HallpassOptions extends Omit<ClientOptions, 'redirectUri'> {
  /** Your app's public origin. Register `baseUrl` + `/sso/callback` as its redirect URI. */
  baseUrl: string;
  /**
   * Finds or makes your own record of this person, which becomes `request.ssoUser`. Undefined turns them away.
   * It is asked at sign-in and on each guarded request, so a block holds at once. Default: the identity itself.
   */
  findUser?(identity: Identity): SsoUser | undefined | null | Promise<SsoUser | undefined | null>;
  /** How long a session lasts. Default: 12 hours. */
  sessionLifetimeMs?: number;
  /** Where sessions and sign-ins under way are kept. Default: this process's memory. */
  store?: Store;
  /** Replaces the plugin's sessions with your own. `findUser` and `sessionLifetimeMs` belong to the former. */
  sessions?: Sessions;
  /** Where `requireUser` sends a visitor, with `?return_to=`. Default: `/sso/initiate`, straight to the IdP. */
  loginPath?: string;
  /** Runs before a sign-in starts. Throw to refuse it, for instance over a rate limit. */
  beforeSignIn?(request: FastifyRequest): Promise<void>;
  /** Two accounts have become one. If it throws, the IdP sends the event again. */
  onMerge?(event: UserMerged): Promise<unknown>;
  /** Sends your own page for a sign-in that failed. */
  onFailure?(failure: SignInFailure, reply: FastifyReply): unknown;
}

declare module 'fastify' {
  interface FastifyInstance {
    hallpass: {
      client: HallpassClient;
      /** Signs in an identity from `client.pollDevice` as the callback would, and sends the reply. */
      signIn(identity: Identity, reply: FastifyReply, returnTo?: string): Promise<unknown>;
    };
    /** An `onRequest` hook that lets only a signed-in user through, and sets `request.ssoUser`. */
    requireUser(request: FastifyRequest, reply: FastifyReply): Promise<unknown>;
  }
  interface FastifyRequest {
    /** Set on routes behind `requireUser`. */
    ssoUser: SsoUser;
  }
}

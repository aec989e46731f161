import type { Kit } from '@hallpass/db';

/** An app's request for a token. */
export interface AppRequest {
  clientId: string;
  redirectUri: string;
  state: string;
  /** Set for a request that came by the OIDC door. */
  oidc?: { scope: string; nonce?: string; challenge?: string };
}

/** What someone was doing when they were asked to sign in. */
export interface Intent {
  app?: AppRequest;
  /** Without an app: a page of the IdP's own. */
  returnTo?: string;
  loginHint?: string;
  /** An existing session will not do. */
  fresh?: boolean;
  /** Nor will a consent that was given before. */
  askAgain?: boolean;
  /** Only these will do. */
  methods?: string[];
}

export function signInTables({ table, text, int, json, index }: Kit) {
  return {
    pendingRequests: table(
      'pending_requests',
      {
        id: text().primaryKey(),
        browserId: text().notNull(),
        intent: json<Intent>().notNull(),
        /** Who signed in for this very request. */
        provenUserId: text(),
        resumedAt: int(),
        expiresAt: int().notNull(),
      },
      (t) => [index('pending_requests_expiry').on(t.expiresAt)],
    ),
    tickets: table(
      'tickets',
      {
        tokenHash: text().primaryKey(),
        browserId: text().notNull(),
        data: json<object>().notNull(),
        expiresAt: int().notNull(),
      },
      (t) => [index('tickets_expiry').on(t.expiresAt)],
    ),
  };
}

export type PendingRequest = ReturnType<typeof signInTables>['pendingRequests']['$inferSelect'];

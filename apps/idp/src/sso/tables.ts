import type { Kit } from '@hallpass/db';
import type { AppRequest } from '../sign-in/tables.ts';

export function ssoTables({ table, text, int, flag, json, index }: Kit) {
  return {
    /** A spent token stays until it expires, so that a replay is logged as one. */
    tokens: table(
      'tokens',
      {
        tokenHash: text().primaryKey(),
        sessionId: text().notNull(),
        clientId: text().notNull(),
        redirectUri: text().notNull(),
        state: text().notNull(),
        /** Only the door that a token was issued at redeems it. */
        oidc: json<AppRequest['oidc']>(),
        spent: flag().notNull(),
        expiresAt: int().notNull(),
      },
      (t) => [index('tokens_expiry').on(t.expiresAt)],
    ),
  };
}

export type Token = ReturnType<typeof ssoTables>['tokens']['$inferSelect'];

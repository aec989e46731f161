import type { Kit } from '@hallpass/db';

export function ssoTables({ table, text, int, flag, index }: Kit) {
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
        spent: flag().notNull(),
        expiresAt: int().notNull(),
      },
      (t) => [index('tokens_expiry').on(t.expiresAt)],
    ),
  };
}

export type Token = ReturnType<typeof ssoTables>['tokens']['$inferSelect'];

import { prepared } from '@hallpass/db';
import { MINUTE } from '@hallpass/web/time.ts';
import { hashToken, randomToken } from '@hallpass/web/tokens.ts';
import { and, eq, not, sql } from 'drizzle-orm';
import type { Idp, IdpHandle, IdpTx } from '../context.ts';
import type { AppRequest } from '../sign-in/tables.ts';
import type { Token } from './tables.ts';

const LIFETIME_MS = 5 * MINUTE;

const insert = prepared(({ q, t }: IdpHandle) =>
  q.insert(t.tokens).values({
    tokenHash: sql.placeholder('tokenHash'),
    sessionId: sql.placeholder('sessionId'),
    clientId: sql.placeholder('clientId'),
    redirectUri: sql.placeholder('redirectUri'),
    state: sql.placeholder('state'),
    oidc: sql.placeholder('oidc'),
    spent: false,
    expiresAt: sql.placeholder('expiresAt'),
  }),
);

const select = prepared(({ q, t }: IdpHandle) =>
  q
    .select()
    .from(t.tokens)
    .where(eq(t.tokens.tokenHash, sql.placeholder('tokenHash'))),
);

const markSpent = prepared(({ q, t }: IdpHandle) =>
  q
    .update(t.tokens)
    .set({ spent: true })
    .where(and(eq(t.tokens.tokenHash, sql.placeholder('tokenHash')), not(t.tokens.spent))),
);

export async function issueToken({ db, clock }: Idp, sessionId: string, request: AppRequest): Promise<string> {
  const { clientId, redirectUri, state, oidc = null } = request;
  const token = randomToken();
  const row = {
    clientId,
    redirectUri,
    state,
    oidc,
    sessionId,
    tokenHash: hashToken(token),
    expiresAt: clock() + LIFETIME_MS,
  };
  await db.write((tx) => insert(tx, row), { checksFirst: true });
  return token;
}

export async function findToken({ db }: Idp, token: string): Promise<Token | undefined> {
  return (await select(db, { tokenHash: hashToken(token) }))[0];
}

/** True for exactly one caller, however many race: the check and the write are one statement. */
export async function spendToken(tx: IdpTx, { tokenHash }: Token): Promise<boolean> {
  return (await markSpent(tx, { tokenHash })).rowCount === 1;
}

import { randomUUID } from 'node:crypto';
import { domainOf } from '@hallpass/web/email.ts';
import { eq } from 'drizzle-orm';
import type { Idp, IdpHandle, IdpTx } from '../context.ts';
import type { User } from './tables.ts';

export function isStaffAddress({ config }: Idp, email: string): boolean {
  return config.ALLOWED_EMAIL_DOMAINS.includes(domainOf(email));
}

export function isAdmin({ config }: Idp, user: User): boolean {
  return config.ADMIN_EMAILS.includes(user.email);
}

/** `ada.lovelace+news@example.com` starts out as Ada Lovelace. */
export function nameFromAddress(email: string): string {
  const words = email
    .replace(/[+@].*/, '')
    .split(/[._]/)
    .filter(Boolean);
  const name = words.join(' ').replace(/(?:^|[ '-])[a-z]/g, (start) => start.toUpperCase());
  return (name || email).slice(0, 100);
}

export async function findUserByEmail({ q, t }: IdpHandle, email: string): Promise<User | undefined> {
  const [user] = await q.select().from(t.users).where(eq(t.users.email, email));
  return user;
}

/** The user who owns a proven address, created at their first sign-in. */
export async function userForAddress(idp: Idp, tx: IdpTx, email: string): Promise<User | undefined> {
  await tx.q
    .insert(tx.t.users)
    .values({ id: randomUUID(), email, name: nameFromAddress(email), status: 'active', createdAt: idp.clock() })
    .onConflictDoNothing();
  return findUserByEmail(tx, email);
}

export async function renameUser({ db }: Idp, id: string, name: string): Promise<void> {
  await db.write(async ({ q, t }) => q.update(t.users).set({ name }).where(eq(t.users.id, id)));
}

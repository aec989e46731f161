import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import type { Sp, SpHandle, SpTx } from '../context.ts';
import type { Answers } from '../signup/answers.ts';
import { needsApproval } from '../signup/policy.ts';
import type { User } from './tables.ts';

/** For work that reads accounts and then decides: linking, signing in, and keeping one administrator. */
export function changeAccounts<R>({ db }: Sp, work: (tx: SpTx) => Promise<R>): Promise<R> {
  return db.write(async (tx) => {
    await tx.lock('accounts');
    return work(tx);
  });
}

export async function findUser(
  { q, t }: SpHandle,
  by: 'id' | 'sub' | 'email',
  value: string,
): Promise<User | undefined> {
  const [user] = await q.select().from(t.users).where(eq(t.users[by], value));
  return user;
}

export async function updateUser({ q, t }: SpTx, user: User, changes: Partial<User>): Promise<User> {
  await q.update(t.users).set(changes).where(eq(t.users.id, user.id));
  return { ...user, ...changes };
}

type Newcomer = Pick<User, 'email' | 'name'> & Partial<Pick<User, 'sub' | 'passwordHash'>>;

/** The one place where accounts are made, so that every way in obeys the policy. Undefined if one exists already. */
export async function createUser(
  sp: Sp,
  { q, t }: SpTx,
  person: Newcomer,
  answers: Answers,
): Promise<User | undefined> {
  const [user] = await q
    .insert(t.users)
    .values({
      id: randomUUID(),
      ...person,
      ...answers,
      groups: [],
      status: needsApproval(sp.policy, answers.role) ? 'pending' : 'active',
      termsVersion: sp.policy.terms.version,
      termsAcceptedAt: sp.clock(),
    })
    .onConflictDoNothing()
    .returning();
  return user;
}

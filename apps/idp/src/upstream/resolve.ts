import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyReply } from 'fastify';
import { actorOf, record } from '../audit/record.ts';
import type { Idp, IdpTx } from '../context.ts';
import { findLogin, linkLogin, refreshLogin } from '../logins/logins.ts';
import { strongestMethods } from '../passkeys/passkeys.ts';
import { finishSignIn } from '../sign-in/finish.ts';
import type { User } from '../users/tables.ts';
import { findUser, userForAddress } from '../users/users.ts';
import type { Visitor } from './connection.ts';

/** By provider and subject, then by a proven staff address, which may also make a new user. */
export function signInVisitor(
  idp: Idp,
  reply: FastifyReply,
  { login, address }: Visitor,
  requestId?: string,
): Promise<FastifyReply> {
  async function identify(tx: IdpTx): Promise<User | undefined> {
    const known = await findLogin(tx, login);
    if (known) {
      await refreshLogin(tx, known, login);
      return findUser(tx, 'id', known.userId);
    }
    if (!address) {
      throw new Refusal({
        status: 403,
        reason: 'address_not_proven',
        facts: { detail: login.provider },
        title: 'This login is not linked yet',
        text: `${login.label} does not prove a work address. Sign in another way, and link it on your account page.`,
        next: { href: '/account', label: 'Go to your account' },
      });
    }
    const user = await userForAddress(idp, tx, address, login.profile.name);
    // A proven address is as good as mail, which signs in but cannot give an account with a passkey a lasting login.
    if (user?.status === 'active' && !(await strongestMethods(idp, user.id, tx)))
      await linkLogin(tx, (entry) => record(idp, tx, actorOf(reply.request, address), entry), user, login);
    return user;
  }
  return finishSignIn(idp, reply, { identify, amr: [login.provider, 'fed'], email: address, requestId });
}

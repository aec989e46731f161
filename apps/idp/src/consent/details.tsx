import { type FieldErrors, typedValues } from '@hallpass/web/input.ts';
import { Facts } from '@hallpass/web/pages/parts.tsx';
import type { FastifyRequest } from 'fastify';
import type { JSX } from 'preact';
import { ProfileFields } from '../account/profile-fields.tsx';
import type { Client } from '../clients/client.ts';
import type { Idp } from '../context.ts';
import { groupsOf } from '../groups/groups.ts';
import type { User } from '../users/tables.ts';
import { findUser } from '../users/users.ts';
import { missingFields } from './consent.ts';

/** For a form that asks for consent: whose app it is, what it will receive, and what it needs that is missing. */
export async function consentDetails(
  { db }: Idp,
  request: FastifyRequest,
  client: Client,
  user: User,
  errors: FieldErrors = {},
): Promise<JSX.Element> {
  const owner = client.owner && (await findUser(db, 'id', client.owner));
  const { nickname, picture, links } = user.profile ?? {};
  const gets = (scope: Client['scopes'][number]): boolean =>
    client.scopes.length === 0 || client.scopes.includes(scope);
  const shared = {
    ...(gets('profile') && { Name: user.name, Nickname: nickname, Picture: picture, Links: links?.join(', ') }),
    ...(gets('email') && { 'E-mail': user.email }),
    ...(gets('groups') && { Groups: (await groupsOf(db, user.id)).join(', ') }),
  };
  return (
    <>
      <p>
        {client.owner &&
          `It was registered by ${owner ? owner.email : 'someone who has left'}, and not by an administrator. `}
        It will receive these, what you add to them later, and when and how you signed in.
        {client.owner && ' That holds for 180 days, or until you revoke it on your account page.'}
      </p>
      <Facts rows={Object.entries(shared).filter(([, value]) => value)} />
      <ProfileFields fields={missingFields(client, user)} typed={typedValues(request.body)} errors={errors} required />
    </>
  );
}

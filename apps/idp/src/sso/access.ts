import { Refusal } from '@hallpass/web/refusal.ts';
import { admitsGroups, type Client } from '../clients/client.ts';
import type { Idp } from '../context.ts';
import { groupsOf } from '../groups/groups.ts';
import type { User } from '../users/tables.ts';

/** Why this app is closed to someone in these groups, if it is. Asked when a token is issued and again when it is redeemed. */
export function whyShutOut(client: Client, groups: string[]): string | undefined {
  if (client.disabled) return 'client_disabled';
  return admitsGroups(client, groups) ? undefined : 'not_in_allowed_group';
}

export async function requireAccess({ db }: Idp, client: Client, user: User): Promise<void> {
  const reason = whyShutOut(client, client.allowed_groups.length > 0 ? await groupsOf(db, user.id) : []);
  if (!reason) return;
  const text = `${user.email} is not in a group that may use it. If you need it, ask an administrator.`;
  const facts = { client_id: client.id, sub: user.id };
  throw new Refusal({ status: 403, reason, facts, title: `${client.name} is not open to you`, text });
}

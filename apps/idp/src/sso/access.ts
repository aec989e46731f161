import { admitsGroups, type Client } from '../clients/client.ts';

/** Why this app is closed to someone in these groups, if it is. Asked when a token is issued and again when it is redeemed. */
export function whyShutOut(client: Client, groups: string[]): string | undefined {
  if (client.disabled) return 'client_disabled';
  return admitsGroups(client, groups) ? undefined : 'not_in_allowed_group';
}

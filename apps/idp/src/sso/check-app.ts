import { Refusal } from '@hallpass/web/refusal.ts';
import { type Client, isOidcOnly } from '../clients/client.ts';
import { findClient } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import type { AppRequest } from '../sign-in/tables.ts';

/** Such a fault is shown and never redirected, because the address to redirect to is what cannot be trusted. */
export function appRefusal({ clientId }: AppRequest, reason: string, cause: string): Refusal {
  const text = `${cause} Tell the people who run the app.`;
  return new Refusal({
    status: 400,
    reason,
    facts: { client_id: clientId },
    title: 'This app is not set up for sign-in',
    text,
  });
}

export async function checkApp(idp: Idp, asked: AppRequest): Promise<Client> {
  const client = await findClient(idp, asked.clientId);
  if (!client) throw appRefusal(asked, 'unknown_client', 'Its client_id is unknown here.');
  if (client.disabled) throw appRefusal(asked, 'client_disabled', 'An administrator has disabled it.');
  if (asked.oidc && !client.oidc) throw appRefusal(asked, 'oidc_not_allowed', 'It is not registered for OIDC.');
  if (!asked.oidc && isOidcOnly(client))
    throw appRefusal(asked, 'oidc_only', 'It is limited to some scopes, so it must use OIDC.');
  if (client.redirect_uris.includes(asked.redirectUri)) return client;
  throw appRefusal(asked, 'redirect_uri_not_registered', 'Its redirect_uri is not registered. It must match exactly.');
}

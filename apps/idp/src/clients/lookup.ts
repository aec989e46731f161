import type { Idp } from '../context.ts';
import type { Client } from './client.ts';

function environmentClient({ config }: Idp): Client | undefined {
  const [firstUri] = config.SSO_ALLOWED_REDIRECT_URIS;
  if (!config.SSO_SHARED_SECRET || !firstUri) return undefined;
  return {
    name: config.SSO_APP_NAME ?? new URL(firstUri).host,
    redirectUris: config.SSO_ALLOWED_REDIRECT_URIS,
    secrets: [config.SSO_SHARED_SECRET, config.SSO_SHARED_SECRET_PREVIOUS].filter((secret) => secret !== undefined),
    requireState: config.SSO_REQUIRE_STATE,
    signedInPage: config.SSO_SIGNED_IN_PAGE,
  };
}

export async function findClient(idp: Idp, clientId: string): Promise<Client | undefined> {
  const ids = idp.config.SSO_ALLOWED_CLIENT_IDS;
  return ids.length === 0 || ids.includes(clientId) ? environmentClient(idp) : undefined;
}

export async function allClients(idp: Idp): Promise<Client[]> {
  const client = environmentClient(idp);
  return client ? [client] : [];
}

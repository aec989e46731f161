import { prepared } from '@hallpass/db';
import { PAGE_SIZE, type Paged, toPage } from '@hallpass/web/paging.tsx';
import { eq, gt, sql } from 'drizzle-orm';
import type { Idp, IdpHandle } from '../context.ts';
import { openSecret } from '../secrets/sealing.ts';
import { type Client, DEFAULT_OPTIONS, ENVIRONMENT, eventsUrlOf } from './client.ts';
import { isAllowedEventsUrl } from './event-hosts.ts';
import type { ClientRow } from './tables.ts';

const byId = prepared(({ q, t }: IdpHandle) =>
  q
    .select()
    .from(t.clients)
    .where(eq(t.clients.id, sql.placeholder('id'))),
);

function toClient(idp: Idp, { id, options, sealedSecrets, owner }: ClientRow): Client {
  const secrets = sealedSecrets.map((sealed) => openSecret(idp, id, sealed));
  // Every request comes here, and on Node 20 a spread would take longer than the query did.
  const client: Client = Object.assign({ id, key: id, secrets }, DEFAULT_OPTIONS, options);
  if (!owner) return client;
  // The list of hosts may have been cut since the app was saved.
  const url = eventsUrlOf(client);
  return {
    ...client,
    owner,
    ...(url && !isAllowedEventsUrl(idp.config, url) && { events_url: null, backchannel_logout_uri: null }),
  };
}

export function environmentClient({ config, sharedSecrets }: Idp, id = ENVIRONMENT): Client | undefined {
  const [firstUri] = config.SSO_ALLOWED_REDIRECT_URIS;
  if (!firstUri) return undefined;
  return Object.assign({}, DEFAULT_OPTIONS, {
    id,
    key: ENVIRONMENT,
    secrets: sharedSecrets(),
    name: config.SSO_APP_NAME ?? new URL(firstUri).host,
    redirect_uris: config.SSO_ALLOWED_REDIRECT_URIS,
    events_url: config.SSO_EVENTS_URL ?? null,
    methods: config.SSO_ALLOWED_METHODS,
    device: config.SSO_DEVICE,
    require_state: config.SSO_REQUIRE_STATE,
    signed_in_page: config.SSO_SIGNED_IN_PAGE,
  });
}

/** Read afresh each time, so that a change holds at once on every node. A disabled app is found too. */
export async function findClient(idp: Idp, id: string, db: IdpHandle = idp.db): Promise<Client | undefined> {
  const [row] = await byId(db, { id });
  if (row) return toClient(idp, row);
  const ids = idp.config.SSO_ALLOWED_CLIENT_IDS;
  return ids.length === 0 || ids.includes(id) ? environmentClient(idp, id) : undefined;
}

/** The environment's app comes first. */
export async function listClients(
  idp: Idp,
  after = '',
  size = PAGE_SIZE,
  { q, t }: IdpHandle = idp.db,
): Promise<Paged<Client>> {
  const rows = await q
    .select()
    .from(t.clients)
    .where(gt(t.clients.id, after))
    .orderBy(t.clients.id)
    .limit(size + 1);
  const page = toPage(
    rows.map((row) => toClient(idp, row)),
    ({ id }) => id,
    size,
  );
  const first = after ? undefined : environmentClient(idp);
  return first ? { ...page, rows: [first, ...page.rows] } : page;
}

export const MAX_CLIENTS = 5000;

export async function allClients(idp: Idp, db?: IdpHandle): Promise<Client[]> {
  return (await listClients(idp, '', MAX_CLIENTS, db)).rows;
}

export async function clientsOwnedBy(idp: Idp, owner: string, { q, t }: IdpHandle = idp.db): Promise<Client[]> {
  return (await q.select().from(t.clients).where(eq(t.clients.owner, owner)).orderBy(t.clients.id)).map((row) =>
    toClient(idp, row),
  );
}

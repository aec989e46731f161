import { prepared } from '@hallpass/db';
import { PAGE_SIZE, type Paged, toPage } from '@hallpass/web/paging.tsx';
import { eq, gt, sql } from 'drizzle-orm';
import type { Idp, IdpHandle } from '../context.ts';
import { openSecret } from '../secrets/sealing.ts';
import { type Client, DEFAULT_OPTIONS, ENVIRONMENT, eventsUrlOf } from './client.ts';
import { isAllowedEventsUrl } from './event-hosts.ts';
import type { StoredClient } from './tables.ts';

const MAX_REMEMBERED = 10_000;

/** The JSON columns are left as text, so that they can be compared with what was read before. */
const selectClients = ({ q, t: { clients } }: IdpHandle) =>
  q
    .select({
      id: clients.id,
      owner: clients.owner,
      options: sql<string>`${clients.options}`,
      sealedSecrets: sql<string>`${clients.sealedSecrets}`,
    })
    .from(clients);

const byId = prepared((db: IdpHandle) => selectClients(db).where(eq(db.t.clients.id, sql.placeholder('id'))));

/** Every request comes here, so a row that has not changed is not parsed and decrypted again. */
function toClient(idp: Idp, row: StoredClient): Client {
  const known = idp.parsedClients.get(row.id);
  const before = known?.row;
  if (
    known &&
    before?.options === row.options &&
    before.sealedSecrets === row.sealedSecrets &&
    before.owner === row.owner
  )
    return known.client;
  if (idp.parsedClients.size >= MAX_REMEMBERED) idp.parsedClients.clear();
  const client = Object.freeze(parseClient(idp, row));
  idp.parsedClients.set(row.id, { row, client });
  return client;
}

function parseClient(idp: Idp, { id, options, sealedSecrets, owner }: StoredClient): Client {
  const secrets = JSON.parse(sealedSecrets).map((sealed: string) => openSecret(idp, id, sealed));
  const client: Client = { id, key: id, secrets, ...DEFAULT_OPTIONS, ...JSON.parse(options) };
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
  db: IdpHandle = idp.db,
): Promise<Paged<Client>> {
  const rows = await selectClients(db)
    .where(gt(db.t.clients.id, after))
    .orderBy(db.t.clients.id)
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

export async function clientsOwnedBy(idp: Idp, owner: string, db: IdpHandle = idp.db): Promise<Client[]> {
  const rows = await selectClients(db).where(eq(db.t.clients.owner, owner)).orderBy(db.t.clients.id);
  return rows.map((row) => toClient(idp, row));
}

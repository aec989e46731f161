import { clientId } from '@hallpass/web/settings/types.ts';
import { count, eq } from 'drizzle-orm';
import { administer, cannot, checked } from '../audit/administer.ts';
import type { Actor } from '../audit/record.ts';
import type { Idp, IdpHandle, IdpTx } from '../context.ts';
import { freezeEvents } from '../events/outbox.ts';
import { ensureGroups, outsideGroups } from '../groups/groups.ts';
import { addSecret } from '../secrets/sealing.ts';
import { forgetSecrets, secretRecords } from '../secrets/uses.ts';
import { type Ended, endAppSessions, NOTHING_ENDED } from '../sessions/ending.ts';
import { unknownMethods } from '../sign-in/methods.ts';
import {
  type Client,
  type ClientOptions,
  clientOptions,
  DEFAULT_OPTIONS,
  ENVIRONMENT,
  eventsUrlOf,
  isOidcOnly,
} from './client.ts';
import { isAllowedEventsUrl } from './event-hosts.ts';
import { clientsOwnedBy, environmentClient, findClient, MAX_CLIENTS } from './lookup.ts';

const MAX_OWNED = 20;

/** Options as they were typed. One that is undefined stays as it is. */
export type Changes = { [Name in keyof ClientOptions]?: unknown };

function applied({ config }: Idp, before: ClientOptions & Pick<Client, 'owner'>, changes: Changes): ClientOptions {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const options = checked(clientOptions, { ...before, ...Object.fromEntries(given) });
  const unknown = changes.methods === undefined ? undefined : unknownMethods(config, options.methods);
  if (unknown) throw cannot(422, 'invalid_input', `methods: ${unknown}.`);
  if (options.events_url && options.backchannel_logout_uri)
    throw cannot(422, 'invalid_input', 'An app takes either events or back-channel logout.');
  if (options.oidc && !before.oidc && !config.OIDC)
    throw cannot(422, 'invalid_input', 'oidc: the IdP needs OIDC=on first.');
  if (isOidcOnly(options) && !options.oidc)
    throw cannot(422, 'invalid_input', 'scopes: only an OIDC app can be limited to some.');
  const url = eventsUrlOf(options);
  if (before.owner && url && !isAllowedEventsUrl(config, url)) {
    throw cannot(
      422,
      'events_host_not_allowed',
      `${new URL(url).host} may not take events. An administrator can add it to DEVELOPER_EVENT_HOSTS.`,
    );
  }
  return options;
}

function describeChange(before: ClientOptions, after: ClientOptions): string {
  const pairs = (options: ClientOptions): string[] =>
    Object.entries(options).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return pairs(after)
    .filter((pair) => !pairs(before).includes(pair))
    .join(' ');
}

/** The app that an administrator means. The environment's app may take any id, but a typo should not find it. */
export async function namedClient(idp: Idp, id: string, db: IdpHandle = idp.db): Promise<Client> {
  const client = id === ENVIRONMENT ? environmentClient(idp) : await findClient(idp, checked(clientId, id, 'id'), db);
  if (client && (client.key === id || idp.config.SSO_ALLOWED_CLIENT_IDS.includes(id))) return client;
  if (client && (await secretRecords(db, ENVIRONMENT)).some(({ lastCaller }) => lastCaller === id)) return client;
  throw cannot(
    404,
    'unknown_client',
    `There is no app "${id}".${client ? ` The one from the settings is "${ENVIRONMENT}".` : ''}`,
  );
}

export async function registeredClient(idp: Idp, tx: IdpTx, id: string): Promise<Client> {
  const client = await namedClient(idp, id, tx);
  if (client.key !== ENVIRONMENT) return client;
  throw cannot(409, 'client_read_only', "This app is defined by the IdP's SSO_* settings. Change it there.");
}

export async function addClient(
  idp: Idp,
  by: Actor,
  id: string,
  changes: Changes,
  owner?: string,
): Promise<{ client: Client; secret: string }> {
  checked(clientId, id, 'id');
  const options = applied(idp, { ...DEFAULT_OPTIONS, name: id, owner }, changes);
  const taken = cannot(409, 'client_exists', `The id "${id}" is taken.`);
  if (id === ENVIRONMENT || idp.config.SSO_ALLOWED_CLIENT_IDS.includes(id)) throw taken;

  return administer(idp, by, async (tx, audit) => {
    const { q, t } = tx;
    const [apps] = await q.select({ count: count() }).from(t.clients);
    if ((apps?.count ?? 0) >= MAX_CLIENTS) throw cannot(409, 'too_many_clients', `There can be ${MAX_CLIENTS} apps.`);
    if (owner && (await clientsOwnedBy(idp, owner, tx)).length >= MAX_OWNED)
      throw cannot(409, 'too_many_clients', `You can have ${MAX_OWNED} apps.`);
    const made = await q
      .insert(t.clients)
      .values({ id, options, owner, sealedSecrets: [] })
      .onConflictDoNothing()
      .returning();
    if (made.length === 0) throw taken;
    await ensureGroups(tx, options.allowed_groups);
    const secret = await addSecret(idp, tx, { id, secrets: [] });
    await audit({ action: 'app.added', clientId: id, detail: describeChange(DEFAULT_OPTIONS, options) });
    return { client: { ...options, id, key: id, owner, secrets: [secret] }, secret };
  });
}

/** Whoever a change shuts out is signed out of the app. */
export function updateClient(idp: Idp, by: Actor, id: string, changes: Changes): Promise<Ended & { client: Client }> {
  return administer(
    idp,
    by,
    async (tx, audit) => {
      const before = await registeredClient(idp, tx, id);
      const options = applied(idp, before, changes);
      await ensureGroups(tx, options.allowed_groups);
      await tx.q.update(tx.t.clients).set({ options }).where(eq(tx.t.clients.id, id));
      const action = options.disabled === before.disabled ? 'updated' : options.disabled ? 'disabled' : 'enabled';
      await audit({ action: `app.${action}`, clientId: id, detail: describeChange(before, options) });

      // A new list of methods or scopes ends all of its sessions, since how each began is not recorded.
      const hasNew = (list: 'methods' | 'scopes'): boolean =>
        options[list].length > 0 && options[list].join() !== before[list].join();
      const everyone = options.disabled || (before.oidc && !options.oidc) || hasNew('methods') || hasNew('scopes');
      const shutOut = everyone ? undefined : outsideGroups(tx, tx.t.sessions.userId, options.allowed_groups);
      const narrowed = everyone || options.allowed_groups.length > 0;
      const ended = narrowed
        ? await endAppSessions(idp, tx, 'access_changed', eq(tx.t.appSessions.clientId, id), shutOut)
        : NOTHING_ENDED;
      return { ...ended, client: { ...before, ...options } };
    },
    { bulk: true },
  );
}

export function removeClient(idp: Idp, by: Actor, id: string): Promise<Ended> {
  return administer(
    idp,
    by,
    async (tx, audit) => {
      const client = await registeredClient(idp, tx, id);
      const ended = await endAppSessions(idp, tx, 'access_changed', eq(tx.t.appSessions.clientId, id));
      await freezeEvents(tx, client);
      await forgetSecrets(tx, id);
      await tx.q.delete(tx.t.clients).where(eq(tx.t.clients.id, id));
      await audit({ action: 'app.removed', clientId: id });
      return ended;
    },
    { bulk: true },
  );
}

/** What the app's own environment needs. */
export function appSettings({ config }: Idp, id: string, secret: string): string {
  return `IDP_URL=${config.BASE_URL}\nSSO_CLIENT_ID=${id}\nSSO_SHARED_SECRET=${secret}`;
}

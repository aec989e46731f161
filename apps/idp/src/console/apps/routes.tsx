import { parseInput, typedValues } from '@hallpass/web/input.ts';
import { Pager, pageQuery } from '@hallpass/web/paging.tsx';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { type Client, DEFAULT_OPTIONS } from '../../clients/client.ts';
import { listClients } from '../../clients/lookup.ts';
import { addClient, appSettings, namedClient, removeClient, updateClient } from '../../clients/manage.ts';
import type { Idp } from '../../context.ts';
import { retireSecrets, rotateSecret, secretStatus } from '../../secrets/rotation.ts';
import { actor } from '../../sign-in/guard.ts';
import { consolePage, noticeAfter, orShowAgain } from '../layout.tsx';
import { AppForm, asChanges, asTyped } from './form.tsx';
import { AppDetails, AppTable, NewSecret } from './pages.tsx';

type Handler = (app: Client, reply: FastifyReply, path: string) => Promise<FastifyReply>;

export function appRoutes(scope: FastifyInstance, idp: Idp): void {
  const base = '/console/apps';
  // No app's id starts with an underscore.
  const newApp = `${base}/_new`;

  const showSecret = (reply: FastifyReply, id: string, secret: string): FastifyReply =>
    consolePage(reply, 'Copy the secret', <NewSecret path={`${base}/${id}`} settings={appSettings(idp, id, secret)} />);

  function onApp(method: 'GET' | 'POST', suffix: string, handle: Handler, fresh = false): void {
    scope.route<{ Params: { id: string } }>({
      method,
      url: `${base}/:id${suffix}`,
      config: { fresh },
      handler: async ({ params }, reply) => handle(await namedClient(idp, params.id), reply, `${base}/${params.id}`),
    });
  }

  scope.get(base, async (request, reply) => {
    const query = parseInput(pageQuery, request.query);
    const { rows, next } = await listClients(idp, query.after);
    return consolePage(
      reply,
      'Apps',
      <>
        <AppTable base={base} apps={rows} />
        <Pager path={base} query={query} next={next} />
        <div class="row">
          <a class="button" href={newApp}>
            Add an app
          </a>
        </div>
      </>,
    );
  });

  const showNew = (reply: FastifyReply, typed = asTyped(DEFAULT_OPTIONS), error?: string): FastifyReply =>
    consolePage(reply, 'Add an app', <AppForm action={`${newApp}/save`} isNew typed={typed} error={error} />);

  scope.get(newApp, { config: { fresh: true } }, async (_request, reply) => showNew(reply));

  scope.post(`${newApp}/save`, async (request, reply) => {
    const typed = typedValues(request.body);
    async function add(): Promise<FastifyReply> {
      const { client, secret } = await addClient(idp, actor(request), typed.id?.trim() ?? '', asChanges(typed));
      return showSecret(reply, client.id, secret);
    }
    return orShowAgain(reply, add, (error) => showNew(reply, typed, error));
  });

  onApp('GET', '', async (app, reply, path) =>
    consolePage(reply, app.name, <AppDetails path={path} app={app} status={await secretStatus(idp, app)} />),
  );

  const showSettings = (app: Client, reply: FastifyReply, typed = asTyped(app), error?: string): FastifyReply =>
    consolePage(
      reply,
      `Edit ${app.name}`,
      <AppForm action={`${base}/${app.id}/settings/save`} typed={typed} error={error} />,
    );

  onApp('GET', '/settings', async (app, reply) => showSettings(app, reply), true);

  onApp('POST', '/settings/save', (app, reply, path) => {
    const typed = typedValues(reply.request.body);
    const save = async (): Promise<FastifyReply> =>
      reply.goTo(
        `${path}?notice=${noticeAfter(await updateClient(idp, actor(reply.request), app.id, asChanges(typed)))}`,
      );
    return orShowAgain(reply, save, (error) => showSettings(app, reply, typed, error));
  });

  for (const [suffix, disabled] of Object.entries({ '/enable': false, '/disable': true })) {
    onApp('POST', suffix, async ({ id }, reply, path) =>
      reply.goTo(`${path}?notice=${noticeAfter(await updateClient(idp, actor(reply.request), id, { disabled }))}`),
    );
  }

  onApp('POST', '/remove', async ({ id }, reply) =>
    reply.goTo(`${base}?notice=${noticeAfter(await removeClient(idp, actor(reply.request), id))}`),
  );

  onApp('POST', '/rotate', async ({ id }, reply) =>
    showSecret(reply, id, (await rotateSecret(idp, actor(reply.request), id)).secret),
  );

  for (const [suffix, force] of Object.entries({ '/retire': false, '/force-retire': true })) {
    onApp('POST', suffix, async ({ id }, reply, path) => {
      await retireSecrets(idp, actor(reply.request), id, force);
      return reply.goTo(`${path}?notice=saved`);
    });
  }
}

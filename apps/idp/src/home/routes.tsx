import { personName, typedValues } from '@hallpass/web/input.ts';
import { noticeFor } from '@hallpass/web/pages/parts.tsx';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { admitsGroups } from '../clients/client.ts';
import { allClients } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import { groupsOf } from '../groups/groups.ts';
import { CONFIRMED, signedInOnly } from '../sign-in/guard.ts';
import { isAdmin, updateUser } from '../users/users.ts';
import { HomePage, type HomePageProps } from './page.tsx';

const NOTICES = {
  ...CONFIRMED,
  saved: 'Your name is saved.',
  request_gone: 'You are signed in, but the request from the app has expired. Open the app again.',
};

export function homeRoutes(app: FastifyInstance, idp: Idp): void {
  async function show(reply: FastifyReply, extra: Partial<HomePageProps>): Promise<FastifyReply> {
    const { user } = reply.request.signedIn;
    const groups = await groupsOf(idp.db, user.id);
    const apps = (await allClients(idp)).filter((client) => !client.disabled && admitsGroups(client, groups));
    return reply.page(
      <HomePage user={user} admin={isAdmin(idp, user)} passkeys={idp.config.PASSKEYS} apps={apps} {...extra} />,
    );
  }

  app.get('/', signedInOnly(idp), (request, reply) => show(reply, { notice: noticeFor(NOTICES, request.query) }));

  app.post('/profile', signedInOnly(idp), async (request, reply) => {
    const typedName = typedValues(request.body).name;
    const name = personName.safeParse(typedName);
    if (!name.success) return show(reply.code(422), { typedName, error: name.error.issues[0]?.message });
    await idp.db.write((tx) => updateUser(tx, request.signedIn.user, { name: name.data }));
    return reply.goTo('/?notice=saved');
  });
}

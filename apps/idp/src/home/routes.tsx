import { personName, typedValues } from '@hallpass/web/input.ts';
import { noticeFor } from '@hallpass/web/pages/parts.tsx';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { allClients } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import { lockAccess } from '../sessions/access-lock.ts';
import { currentSession, endSession, SESSION_COOKIE, storedSession } from '../sessions/sessions.ts';
import type { User } from '../users/tables.ts';
import { isAdmin, renameUser } from '../users/users.ts';
import { HomePage, type HomePageProps } from './page.tsx';

const NOTICES = {
  saved: 'Your name is saved.',
  request_gone: 'You are signed in, but the request from the app has expired. Open the app again.',
};

export function homeRoutes(app: FastifyInstance, idp: Idp): void {
  async function show(reply: FastifyReply, user: User, extra: Partial<HomePageProps>): Promise<FastifyReply> {
    return reply.page(<HomePage user={user} admin={isAdmin(idp, user)} apps={await allClients(idp)} {...extra} />);
  }

  app.get('/', async (request, reply) => {
    const signedIn = await currentSession(idp, request);
    if (!signedIn) return reply.goTo('/login');
    return show(reply, signedIn.user, { notice: noticeFor(NOTICES, request.query) });
  });

  app.post('/profile', async (request, reply) => {
    const signedIn = await currentSession(idp, request);
    if (!signedIn) return reply.goTo('/login');
    const typedName = typedValues(request.body).name;
    const name = personName.safeParse(typedName);
    if (!name.success) return show(reply.code(422), signedIn.user, { typedName, error: name.error.issues[0]?.message });
    await renameUser(idp, signedIn.user.id, name.data);
    return reply.goTo('/?notice=saved');
  });

  app.post('/logout', async (request, reply) => {
    const stored = await storedSession(idp, request);
    if (stored) {
      await idp.db.write(async (tx) => {
        await lockAccess(tx, 'change');
        await endSession(tx, stored.session.id);
      });
    }
    idp.cookies.clear(reply, SESSION_COOKIE);
    return reply.goTo('/login?notice=signed_out');
  });
}

import { parseInput } from '@hallpass/web/input.ts';
import { noticeFor } from '@hallpass/web/pages/parts.tsx';
import type { FastifyInstance } from 'fastify';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { showLogin } from './login-page.tsx';
import { isAmong } from './methods.ts';
import { carriesRequest, resumePath } from './pending.ts';
import { satisfies, stepFor } from './step.ts';

const NOTICES = { signed_out: 'You are signed out.', cancelled: 'That sign-in was cancelled.' };
const OTHER_METHOD = 'You are signed in, but not in a way that is accepted here.';

export function signInRoutes(app: FastifyInstance, idp: Idp): void {
  app.get('/login', async (request, reply) => {
    const step = await stepFor(idp, request, parseInput(carriesRequest, request.query).request);
    const signedIn = await currentSession(idp, request);
    const wrongWay = signedIn && !isAmong(signedIn.session.amr, step.methods) ? signedIn : undefined;
    if (satisfies(signedIn, step)) return reply.goTo(resumePath(step.requestId));

    for (const way of idp.ways) {
      const path = wrongWay && (await way.detour?.(wrongWay, step));
      if (path) return reply.goTo(path);
    }
    return showLogin(idp, reply, step, { notice: noticeFor(NOTICES, request.query) ?? (wrongWay && OTHER_METHOD) });
  });
}

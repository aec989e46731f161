import { parseInput } from '@hallpass/web/input.ts';
import { noticeFor } from '@hallpass/web/pages/parts.tsx';
import type { FastifyInstance } from 'fastify';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { LoginPage } from './login-page.tsx';
import { carriesRequest, resumePath, satisfies } from './pending.ts';
import { stepFor } from './step.ts';

const NOTICES = { signed_out: 'You are signed out.' };

export function signInRoutes(app: FastifyInstance, idp: Idp): void {
  app.get('/login', async (request, reply) => {
    const step = await stepFor(idp, request, parseInput(carriesRequest, request.query).request);
    if (satisfies(await currentSession(idp, request), step.pending)) return reply.goTo(resumePath(step.requestId));
    return reply.page(<LoginPage step={step} notice={noticeFor(NOTICES, request.query)} />, step);
  });
}

import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyReply } from 'fastify';
import { homeOf } from '../clients/client.ts';
import type { Idp } from '../context.ts';
import { currentSession } from '../sessions/sessions.ts';
import { loginPath, resumeOnce } from '../sign-in/pending.ts';
import { satisfies, stepFor } from '../sign-in/step.ts';
import type { PendingRequest } from '../sign-in/tables.ts';
import { requireAccess } from './access.ts';
import { checkApp } from './check-app.ts';
import type { HandOver } from './hand-over.tsx';

export interface Resumed extends HandOver {
  pending: PendingRequest;
}

/** Runs `next` if this browser's kept request is an app's, and its user is signed in and may enter that app. */
export async function withRequest(
  idp: Idp,
  reply: FastifyReply,
  id: string | undefined,
  next: (resumed: Resumed) => Promise<FastifyReply>,
): Promise<FastifyReply> {
  const step = await stepFor(idp, reply.request, id);
  const signedIn = await currentSession(idp, reply.request);
  if (!satisfies(signedIn, step)) return reply.goTo(loginPath(id));
  const { pending } = step;
  if (!pending) return reply.goTo('/?notice=request_gone');

  const { app: asked, returnTo = '/' } = pending.intent;
  if (!asked) return reply.goTo(returnTo);
  // Checked again, because the app may have changed while the user signed in.
  const client = await checkApp(idp, asked);
  await requireAccess(idp, client, signedIn.user);
  return next({ signedIn, client, asked, pending });
}

/** A request is answered once, and only while it lasts. */
export async function spendRequest(idp: Idp, { pending, asked, client }: Resumed): Promise<void> {
  if (await resumeOnce(idp, pending.id)) return;
  throw new Refusal({
    status: 400,
    reason: pending.resumedAt === null ? 'request_expired' : 'request_used',
    title: 'Open the app again',
    text: 'You are signed in here, but this request from the app has expired or has been answered already.',
    next: { href: homeOf(asked.redirectUri), label: `Go to ${client.name}` },
  });
}

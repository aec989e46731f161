import type { FastifyRequest } from 'fastify';
import { findClient } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import type { SignedIn } from '../sessions/sessions.ts';
import { isAmong, methodsFor } from './methods.ts';
import { findPending } from './pending.ts';
import type { PendingRequest } from './tables.ts';

/** What each page of a sign-in needs to know about the request that it is for. */
export interface Step {
  pending?: PendingRequest;
  requestId?: string;
  appName?: string;
  /** Undefined when any will do. */
  methods?: string[];
  formTargets: string[];
}

/** A form's redirects may run through the app's callback and on to any https page that the app chooses. */
export function targetsThrough(url: string): string[] {
  return ['https:', new URL(url).origin];
}

export async function stepFor(idp: Idp, request: FastifyRequest, id?: string | null): Promise<Step> {
  const pending = await findPending(idp, request, id);
  const { app, methods: asked } = pending?.intent ?? {};
  const client = app && (await findClient(idp, app.clientId));
  // Otherwise the "Signed in as" page ends the form's redirect chain here.
  const formTargets = app && client?.signed_in_page === 'never' ? targetsThrough(app.redirectUri) : [];
  const methods = client ? methodsFor(idp.config, client, asked) : asked;
  return { pending, requestId: id ?? undefined, appName: client?.name, methods, formTargets };
}

export function satisfies(signedIn: SignedIn | undefined, { pending, methods }: Partial<Step>): signedIn is SignedIn {
  if (!signedIn || !isAmong(signedIn.session.amr, methods)) return false;
  return !pending?.intent.fresh || pending.provenUserId === signedIn.user.id;
}

import { type FieldErrors, parseInput, rowId } from '@hallpass/web/input.ts';
import { Decision, Form } from '@hallpass/web/pages/form.tsx';
import { Page } from '@hallpass/web/pages/page.tsx';
import { noteRefusal } from '@hallpass/web/server/errors.tsx';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { z } from 'zod';
import { actorOf } from '../audit/record.ts';
import type { Idp } from '../context.ts';
import { carriesRequest } from '../sign-in/pending.ts';
import { targetsThrough } from '../sign-in/step.ts';
import { callbackUrl, handOver } from '../sso/hand-over.tsx';
import { type Resumed, spendRequest, withRequest } from '../sso/resume.ts';
import { readProfile } from '../users/profile.ts';
import { CONSENT_PATH, giveConsent, missingFields } from './consent.ts';
import { consentDetails } from './details.tsx';

const answer = carriesRequest.extend({ user: rowId, decision: z.enum(['allow', 'deny']) });

export function consentRoutes(app: FastifyInstance, idp: Idp): void {
  async function ask(
    reply: FastifyReply,
    { client, asked, pending, signedIn: { user } }: Resumed,
    errors?: FieldErrors,
  ): Promise<FastifyReply> {
    return reply.page(
      <Page title={`Sign in to ${client.name}?`}>
        <p class="muted">at {new URL(asked.redirectUri).host}</p>
        <Form action={CONSENT_PATH} hidden={{ request: pending.id, user: user.id }}>
          {await consentDetails(idp, reply.request, client, user, errors)}
          <Decision yes="Allow" />
        </Form>
      </Page>,
      { formTargets: targetsThrough(asked.redirectUri) },
    );
  }

  app.get(CONSENT_PATH, (request, reply) =>
    withRequest(idp, reply, parseInput(carriesRequest, request.query).request, (resumed) => ask(reply, resumed)),
  );

  app.post(CONSENT_PATH, (request, reply) => {
    const sent = parseInput(answer, request.body);
    return withRequest(idp, reply, sent.request, async (resumed) => {
      const {
        client,
        asked,
        signedIn: { user },
      } = resumed;
      // Another tab has changed the account since this page showed what the app would receive.
      if (sent.user !== user.id) return ask(reply, resumed);
      if (sent.decision === 'deny') {
        await spendRequest(idp, resumed);
        noteRefusal(reply, { status: 303, reason: 'consent_denied', facts: { sub: user.id, client_id: client.id } });
        return reply.redirect(callbackUrl(idp, asked, { error: 'access_denied' }));
      }

      const { profile, errors } = readProfile(request.body, missingFields(client, user));
      if (!profile) return ask(reply.code(422), resumed, errors);
      await spendRequest(idp, resumed);
      await giveConsent(idp, actorOf(request, user.email), client, user, profile);
      return handOver(idp, reply, resumed, client.signed_in_page === 'always');
    });
  });
}

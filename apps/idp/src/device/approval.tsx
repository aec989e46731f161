import { type FieldErrors, parseInput } from '@hallpass/web/input.ts';
import { Decision, Field, Form } from '@hallpass/web/pages/form.tsx';
import { Page } from '@hallpass/web/pages/page.tsx';
import { Facts } from '@hallpass/web/pages/parts.tsx';
import { type Limit, refund, spend } from '@hallpass/web/rate-limit.ts';
import { noteRefusal } from '@hallpass/web/server/errors.tsx';
import { MINUTE } from '@hallpass/web/time.ts';
import { withQuery } from '@hallpass/web/urls.ts';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { record } from '../audit/record.ts';
import type { Client } from '../clients/client.ts';
import { findClient } from '../clients/lookup.ts';
import { giveConsent, missingFields, needsConsent } from '../consent/consent.ts';
import { consentDetails } from '../consent/details.tsx';
import type { Idp } from '../context.ts';
import { actor } from '../sign-in/guard.ts';
import { plainCode } from '../sign-in/letter-code.ts';
import { isAmong, methodsFor } from '../sign-in/methods.ts';
import { sendToSignIn } from '../sign-in/pending.ts';
import { requireAccess } from '../sso/access.ts';
import { readProfile } from '../users/profile.ts';
import { answerGrant, findAwaiting } from './grants.ts';
import type { DeviceGrant } from './tables.ts';

const GUESSES_PER_USER: Limit = { name: 'device_guesses', max: 10, windowMs: 10 * MINUTE };
const UNKNOWN = 'That code is wrong, has expired or has been answered. Get a new one on the screen.';

const typedCode = z.object({ user_code: z.string().max(32, 'is too long').transform(plainCode).default('') });
const decision = typedCode.extend({ decision: z.enum(['approve', 'deny']) });

function askForCode(reply: FastifyReply, error?: string): FastifyReply {
  if (error) noteRefusal(reply, { status: 400, reason: 'user_code_unknown' });
  return reply.page(
    <Page title="Sign in on another screen">
      <form action="/device">
        <Field
          name="user_code"
          label="The code on that screen"
          error={error}
          required
          input={{ class: 'code', autocomplete: 'off', maxLength: 32 }}
        />
        <button type="submit">Continue</button>
      </form>
    </Page>,
  );
}

/** Runs `next` if the code is waiting and this session may enter its app. */
async function withGrant(
  idp: Idp,
  reply: FastifyReply,
  code: string,
  next: (grant: DeviceGrant, client: Client) => Promise<FastifyReply>,
): Promise<FastifyReply> {
  const { user, session } = reply.request.signedIn;
  await spend(idp, GUESSES_PER_USER, user.id);
  const grant = await findAwaiting(idp, code);
  const client = grant && (await findClient(idp, grant.clientId));
  if (!grant || !client) return askForCode(reply, UNKNOWN);
  await refund(idp, GUESSES_PER_USER, user.id);

  const methods = methodsFor(idp.config, client);
  if (!isAmong(session.amr, methods))
    return sendToSignIn(idp, reply, { returnTo: withQuery('/device', { user_code: code }), methods });
  await requireAccess(idp, client, user);
  return next(grant, client);
}

async function showApproval(
  idp: Idp,
  reply: FastifyReply,
  code: string,
  { device }: DeviceGrant,
  client: Client,
  errors?: FieldErrors,
): Promise<FastifyReply> {
  const { user } = reply.request.signedIn;
  return reply.page(
    <Page title={`Sign in to ${client.name} on another screen?`}>
      <p class="muted">
        Approve only if that screen is in front of you, and shows this code. If someone sent you here, deny.
      </p>
      <p class="code">{`${code.slice(0, 4)}-${code.slice(4)}`}</p>
      <Facts
        rows={[
          ['Screen', device],
          ['As', user.email],
        ]}
      />
      <Form action="/device/answer" hidden={{ user_code: code }}>
        {(await needsConsent(idp, client, user)) && (await consentDetails(idp, reply.request, client, user, errors))}
        <Decision yes="Approve" />
      </Form>
    </Page>,
  );
}

export async function ask(idp: Idp, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const code = parseInput(typedCode, request.query).user_code;
  if (!code) return askForCode(reply);
  return withGrant(idp, reply, code, (grant, client) => showApproval(idp, reply, code, grant, client));
}

export function answer(idp: Idp, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const { user_code: code, decision: chosen } = parseInput(decision, request.body);
  const { user, session } = request.signedIn;
  const approved = chosen === 'approve';
  return withGrant(idp, reply, code, async (grant, client) => {
    if (approved && (await needsConsent(idp, client, user))) {
      const { profile, errors } = readProfile(request.body, missingFields(client, user));
      if (!profile) return showApproval(idp, reply.code(422), code, grant, client, errors);
      await giveConsent(idp, actor(request), client, user, profile);
    }
    const answered = await idp.db.write(async (tx) => {
      if (!(await answerGrant(idp, tx, code, approved ? session.id : undefined))) return false;
      await record(idp, tx, actor(request), {
        action: approved ? 'device.approved' : 'device.denied',
        user,
        clientId: client.id,
        detail: grant.device,
      });
      return true;
    });
    if (!answered) return askForCode(reply, UNKNOWN);
    return reply.page(
      <Page title={approved ? 'Approved' : 'Denied'}>
        <p class="muted">
          {approved ? 'The screen signs in now. Signing out here signs it out too.' : 'The screen stays signed out.'}
        </p>
        <a href="/">Go to the start page</a>
      </Page>,
    );
  });
}

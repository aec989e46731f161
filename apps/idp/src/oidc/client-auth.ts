import { unescape as decodePercents } from 'node:querystring';
import { typedValues } from '@hallpass/web/input.ts';
import { Refusal } from '@hallpass/web/refusal.ts';
import { clientId } from '@hallpass/web/settings/types.ts';
import { sameText } from '@hallpass/web/tokens.ts';
import type { FastifyReply } from 'fastify';
import type { Client } from '../clients/client.ts';
import { findClient } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';
import { noteUse } from '../secrets/uses.ts';

/** By the app's ordinary secrets, so that a rotation works here as it does at the main door. */
export async function authenticateClient(idp: Idp, reply: FastifyReply): Promise<Client> {
  const { headers, body } = reply.request;
  const form = typedValues(body);
  const basic = /^Basic +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  const [id, offered = ''] = basic
    ? Buffer.from(basic, 'base64')
        .toString()
        .split(':')
        .map((part) => decodePercents(part))
    : [form.client_id, form.client_secret];

  const client = id && clientId.safeParse(id).success ? await findClient(idp, id) : undefined;
  const secret = client?.secrets.find((candidate) => sameText(candidate, offered));
  if (!client || !secret || (form.client_id ?? id) !== id) {
    reply.header('www-authenticate', 'Basic realm="hallpass"');
    throw new Refusal({
      status: 401,
      code: 'invalid_client',
      reason: 'client_secret_wrong',
      facts: { client_id: client?.id },
    });
  }
  await noteUse(idp, client, secret);
  if (client.oidc) return client;
  throw new Refusal({ status: 400, code: 'unauthorized_client', reason: 'oidc_not_allowed', facts: { client_id: id } });
}

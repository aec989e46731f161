import { SIGNATURE_HEADER, sign, verify } from '@hallpass/hmac';
import { Refusal } from '@hallpass/web/refusal.ts';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Client } from '../clients/client.ts';
import { allClients, findClient } from '../clients/lookup.ts';
import type { Idp } from '../context.ts';

export const SIGNED_ROUTE = { bodyLimit: 4096, config: { api: true } };

/** A scope in which every body stays raw bytes, whatever its content type, because those are what was signed. */
export function backChannel(app: FastifyInstance, addRoutes: (scope: FastifyInstance) => void): void {
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    addRoutes(scope);
  });
}

function rawBody(request: FastifyRequest): Buffer {
  return (request.body as Buffer | undefined) ?? Buffer.alloc(0);
}

/** Until the signature is checked, the result may only choose whose secrets to try. */
export function untrustedJson(request: FastifyRequest): unknown {
  try {
    return JSON.parse(rawBody(request).toString());
  } catch {
    return undefined;
  }
}

export interface Caller {
  client: Client;
  /** The secret that matched, which also signs the reply. */
  secret: string;
}

/** Finds the app that signed the request among those that `clientIds` name or, if they name none, among all. */
export async function authenticate(
  idp: Idp,
  request: FastifyRequest,
  clientIds: (string | undefined)[],
): Promise<Caller> {
  const named: Client[] = [];
  for (const id of new Set(clientIds)) {
    const client = id && (await findClient(idp, id));
    if (client) named.push(client);
  }

  const header = request.headers[SIGNATURE_HEADER] ?? request.headers['x-sso-signature'];
  let reason = 'mismatch';
  for (const client of named.length > 0 ? named : await allClients(idp)) {
    const result = verify(rawBody(request), header, client.secrets);
    if (result.ok) return { client, secret: result.secret };
    reason = result.reason;
  }
  throw new Refusal({ status: 401, code: 'invalid_signature', reason: `signature_${reason}` });
}

export function sendSigned(reply: FastifyReply, { secret }: Caller, message: object): FastifyReply {
  const body = JSON.stringify(message);
  return reply.header(SIGNATURE_HEADER, sign(body, secret)).type('application/json; charset=utf-8').send(body);
}

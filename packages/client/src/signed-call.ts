import { SIGNATURE_HEADER, sign, verify } from '@hallpass/hmac';
import { request } from 'undici';
import type { z } from 'zod';
import { errorReply } from './protocol.ts';
import type { Failure, FailureCode } from './types.ts';

const MAX_REPLY_BYTES = 64 * 1024;

export function failure(error: FailureCode, detail: string, requestId?: string): Failure {
  return { ok: false, error, detail, requestId };
}

export function parseJson(bytes: Uint8Array | string): unknown {
  try {
    return JSON.parse(Buffer.from(bytes).toString());
  } catch {
    return undefined;
  }
}

interface Call<Reply> {
  url: string;
  message: object;
  secrets: string[];
  timeoutMs: number;
  expect: z.ZodType<Reply>;
}

/** Posts a signed message, and trusts the reply only if it is signed too. Redirects are never followed. */
export async function signedCall<Reply>(call: Call<Reply>): Promise<{ ok: true; reply: Reply } | Failure> {
  const body = JSON.stringify(call.message);
  const headers = { 'content-type': 'application/json', [SIGNATURE_HEADER]: sign(body, call.secrets) };
  // One deadline for the connection, the headers and the whole body.
  const signal = AbortSignal.timeout(call.timeoutMs);
  const timedOut = new Promise<never>((_resolve, reject) => signal.addEventListener('abort', reject));

  try {
    // undici applies a signal only once it is connected, so the race covers a connection that never opens.
    const response = await Promise.race([request(call.url, { method: 'POST', headers, body, signal }), timedOut]);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of response.body) {
      size += chunk.length;
      if (size > MAX_REPLY_BYTES) return failure('bad_reply', 'the reply is larger than 64 KB');
      chunks.push(chunk);
    }

    const bytes = Buffer.concat(chunks);
    if (response.statusCode !== 200) return explainStatus(response.statusCode, bytes);
    if (!verify(bytes, response.headers[SIGNATURE_HEADER], call.secrets).ok) {
      return failure('bad_reply', 'the reply is not signed with our secret');
    }
    const reply = call.expect.safeParse(parseJson(bytes));
    return reply.success ? { ok: true, reply: reply.data } : failure('bad_reply', 'the reply has the wrong shape');
  } catch (error) {
    if (signal.aborted) return failure('timeout', `no answer within ${call.timeoutMs} ms`);
    const { code, message } = error as NodeJS.ErrnoException;
    return failure('unreachable', message || String(code));
  }
}

function explainStatus(status: number, body: Buffer): Failure {
  if (status >= 300 && status < 400) return failure('bad_reply', `the IdP answered with a redirect (${status})`);
  const { data } = errorReply.safeParse(parseJson(body));
  if (data) return failure(data.error, `the IdP answered ${status} ${data.error}`, data.request_id);
  return failure(status >= 500 ? 'unavailable' : 'bad_reply', `the IdP answered ${status}`);
}

import type { Post } from './outbox.ts';

const DEADLINE_MS = 5000;

/** Posts an event, and says what went wrong if the app did not answer 2xx. Redirects are never followed. */
export async function send({ url, headers, body }: Post): Promise<string | undefined> {
  // Loaded on first use: most of the time there is nothing to send.
  const { callOut } = await import('@hallpass/web/call-out.ts');
  const answer = await callOut(url, { method: 'POST', headers, body, timeoutMs: DEADLINE_MS, ignoreBody: true });
  if ('failure' in answer) return answer.detail;
  return answer.status >= 200 && answer.status < 300 ? undefined : `it answered ${answer.status}`;
}

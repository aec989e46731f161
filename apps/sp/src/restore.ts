import type { SpTx } from './context.ts';

/** An old copy cannot know what was spent or ended since it was taken, so nothing in it may sign anyone in. */
export async function voidCredentials({ q, t }: SpTx): Promise<void> {
  for (const table of [t.sessions, t.pendingSignups, t.ssoValues]) await q.delete(table);
}

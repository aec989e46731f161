import type { HallpassClient } from '@hallpass/client';
import { type Clock, SECOND } from '@hallpass/web/time.ts';

/** Whether the IdP allows this app QR sign-in. The login page must not wait long for that, nor ask on each view. */
export function qrOffer(client: HallpassClient, clock: Clock): () => Promise<boolean> {
  let allowed = false;
  let askedAt = 0;
  return async () => {
    if (clock() - askedAt >= 30 * SECOND) {
      askedAt = clock();
      const asking = client.check().then((result) => {
        allowed = result.ok && result.check.device;
      });
      await Promise.race([asking, new Promise((resolve) => setTimeout(resolve, 300).unref())]);
    }
    return allowed;
  };
}

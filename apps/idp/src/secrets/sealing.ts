import { fingerprint, generateSecret } from '@hallpass/hmac';
import { eq } from 'drizzle-orm';
import type { Client } from '../clients/client.ts';
import type { Idp, IdpTx } from '../context.ts';

const MAX_REMEMBERED = 20_000;

const ownerOf = (id: string): string => `app secret ${id}`;

/** Remembered by ciphertext, so that a request decrypts nothing and a retired secret is never served from here. */
export function openSecret({ keys, openedSecrets }: Idp, id: string, sealed: string): string {
  const name = `${id} ${sealed}`;
  let secret = openedSecrets.get(name);
  if (!secret) {
    if (openedSecrets.size >= MAX_REMEMBERED) openedSecrets.clear();
    secret = keys.unseal(ownerOf(id), sealed);
    openedSecrets.set(name, secret);
  }
  return secret;
}

export async function storeSecrets({ keys }: Idp, { q, t }: IdpTx, id: string, secrets: string[]): Promise<void> {
  const sealedSecrets = secrets.map((secret) => keys.seal(ownerOf(id), secret));
  await q.update(t.clients).set({ sealedSecrets }).where(eq(t.clients.id, id));
}

export async function addSecret(idp: Idp, tx: IdpTx, { id, secrets }: Pick<Client, 'id' | 'secrets'>): Promise<string> {
  const secret = generateSecret();
  await storeSecrets(idp, tx, id, [secret, ...secrets]);
  await tx.q
    .insert(tx.t.secretRecords)
    .values({ clientKey: id, fingerprint: fingerprint(secret), createdAt: idp.clock() });
  return secret;
}

import { randomBytes } from 'node:crypto';
import { digest } from './signature.ts';

const MIN_LENGTH = 32;
const MAX_LENGTH = 1024;

export interface LoadedSecret {
  secret: string;
  /** Signs of a pasting mistake, to log. They never hold the secret. */
  warnings: string[];
}

/** A new secret: 32 random bytes, as 64 hex digits. */
export function generateSecret(): string {
  return randomBytes(32).toString('hex');
}

/** Eight hex digits that tell secrets apart, and are safe to show. */
export function fingerprint(secret: string): string {
  return digest('hallpass fingerprint', secret).slice(0, 8);
}

/**
 * Turns a pasted value or a file's text into a secret: trims it, and throws unless 32 to 1024 characters remain.
 * `name` is what the messages call it.
 */
export function loadSecret(raw: string | undefined, name = 'The secret'): LoadedSecret {
  const secret = raw?.trim();
  if (!secret) throw new RangeError(`${name} is not set`);
  if (secret.length < MIN_LENGTH || secret.length > MAX_LENGTH) {
    throw new RangeError(`${name} must have ${MIN_LENGTH} to ${MAX_LENGTH} characters, but has ${secret.length}`);
  }

  const warnings: string[] = [];
  if (secret !== raw) warnings.push(`${name} has white space around it, which was trimmed`);
  if (/\s/.test(secret)) warnings.push(`${name} has white space inside it, which counts as part of it`);
  if (/^["'“‘]|["'”’]$/.test(secret)) warnings.push(`${name} has quotes around it, which count as part of it`);
  return { secret, warnings };
}

import { hash, randomBytes, timingSafeEqual } from 'node:crypto';

export const TOKEN_PATTERN = /^[\w-]{43}$/;

/** 32 random bytes in base64url. */
export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in a token's place, so that a copy of the database signs no one in. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}

/** Compares in constant time. */
export function sameText(a: string, b: string): boolean {
  return timingSafeEqual(hash('sha256', a, 'buffer'), hash('sha256', b, 'buffer'));
}

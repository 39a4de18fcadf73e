import { createHash, randomBytes, randomInt, timingSafeEqual } from 'node:crypto';

/** No 0, O, 1, I or L, which look alike on a projector. */
const CODE_LETTERS = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
const CODE_LENGTH = 6;
const KEY_BYTES = 24;

export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('');
}

/** People type a code in any case, and with spaces or a dash. */
export function normalCode(typed: string): string {
  return typed.toUpperCase().replace(/[^A-Z\d]/g, '');
}

export function newKey(): string {
  return randomBytes(KEY_BYTES).toString('base64url');
}

export function isSameKey(given: string, own: string): boolean {
  return timingSafeEqual(hashOf(given), hashOf(own));
}

/** An id may be shown to anyone, and the token is stored nowhere. */
export function learnerIdOf(token: string): string {
  return hashOf(token).toString('base64url').slice(0, 16);
}

function hashOf(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

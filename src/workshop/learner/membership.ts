import * as v from 'valibot';

const KEY = 'flushpoint:workshop';

/** Who a learner is, and where they were. */
const Membership = v.object({
  version: v.literal(1),
  token: v.string(),
  name: v.string(),
  /** Null until a room has let them in. */
  code: v.nullable(v.string()),
  lesson: v.optional(v.string()),
});
export type Membership = v.InferOutput<typeof Membership>;

export function loadMembership(): Membership {
  const stored = v.safeParse(v.pipe(v.string(), v.parseJson(), Membership), readStore() ?? history.state);
  return stored.success ? stored.output : { version: 1, token: newToken(), name: '', code: null };
}

/** The history keeps a copy, which outlives a reload even where storage is blocked. */
export function saveMembership(membership: Membership): void {
  const text = JSON.stringify(membership);
  history.replaceState(text, '', location.pathname);
  try {
    localStorage.setItem(KEY, text);
  } catch {
    // The lesson's own notice tells of a blocked or full store.
  }
}

function readStore(): string | null {
  try {
    return localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

/** `crypto.randomUUID` is withheld over plain http, and this is not. */
function newToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

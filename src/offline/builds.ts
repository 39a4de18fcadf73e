/** Names both a build's cache, and the lock that each tab of that build holds while it is open. */
export function buildName(scope: string, build: string): string {
  return `flushpoint:${scope}:${build}`;
}

/** The `<meta>` in which a page names its build. A page without one is not kept offline. */
export const BUILD_META = 'flushpoint-build';

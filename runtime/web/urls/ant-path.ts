/** Spring's path patterns: `?` is a character, `*` any part of a segment, and `**` any number of segments. */
export function matchesAntPath(pattern: string, path: string): boolean {
  const source = pattern.replace(/\/\*\*|\*+|\?|[^\w/]/g, (part) => {
    if (part === '/**') return '(?:/.*)?';
    if (part.startsWith('*')) return '[^/]*';
    return part === '?' ? '[^/]' : `\\${part}`;
  });
  return new RegExp(`^${source}$`).test(path);
}

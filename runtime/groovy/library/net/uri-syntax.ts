/** The parts of an address as they are written, with escapes left in. */
export interface UriParts {
  readonly scheme?: string;
  readonly authority?: string;
  readonly path: string;
  readonly query?: string;
  readonly fragment?: string;
}

export interface Server {
  readonly userInfo?: string;
  readonly host?: string;
  readonly port?: string;
}

const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const ILLEGAL = /[^\w\-.!~*'();/?:@&=+$,%[\]\u00a1-\uffff]/;

export function splitUri(text: string): UriParts {
  const [, scheme, authority, path = '', query, fragment] = PARTS.exec(text) ?? [];
  return { scheme, authority, path, query, fragment };
}

export function joinUri({ scheme, authority, path, query, fragment }: UriParts): string {
  const after = (mark: string, part?: string): string => (part === undefined ? '' : mark + part);
  return `${scheme ? `${scheme}:` : ''}${after('//', authority)}${path}${after('?', query)}${after('#', fragment)}`;
}

export function splitAuthority(authority = ''): Server {
  const at = authority.lastIndexOf('@');
  const [, host, port] = /^(\[[^\]]*\]|[^:]*)(?::(.*))?$/s.exec(authority.slice(at + 1)) ?? [];
  return { userInfo: at < 0 ? undefined : authority.slice(0, at), host, port };
}

/** As `mailto:ann@example.org` is: what follows the scheme is no path. */
export function isOpaque({ scheme, authority, path }: UriParts): boolean {
  return scheme !== undefined && authority === undefined && !path.startsWith('/');
}

/** Why `java.net.URI` refuses the text, in its words, or `null` if it does not. */
export function uriProblem(text: string): string | null {
  const parts = splitUri(text);
  const { scheme, authority, path, query, fragment } = parts;
  if (scheme === '') return 'Expected scheme name at index 0';
  const inScheme = scheme?.search(/^[^a-z]|[^a-z\d+.-]/i) ?? -1;
  if (inScheme >= 0) return `Illegal character in scheme name at index ${inScheme}`;
  let index = scheme ? scheme.length + 1 : 0;
  if (isOpaque(parts) && !path && query === undefined)
    return `Expected scheme-specific part at index ${index}`;
  if (authority === '' && text.length === index + 2) return `Expected authority at index ${text.length}`;
  for (const [name, mark, part] of [
    ['authority', '//', authority],
    [isOpaque(parts) ? 'opaque part' : 'path', '', path],
    [isOpaque(parts) ? 'opaque part' : 'query', '?', query],
    ['fragment', '#', fragment],
  ] as const) {
    if (part === undefined) continue;
    index += mark.length;
    const illegal = (name === 'path' ? part.replace(/[[\]]/, ' ') : part).search(ILLEGAL);
    const escape = part.search(BAD_ESCAPE);
    if (escape >= 0 && (illegal < 0 || escape < illegal))
      return `Malformed escape pair at index ${index + escape}`;
    if (illegal >= 0)
      return `Illegal character in ${name} at index ${name === 'authority' ? index : index + illegal}`;
    index += part.length;
  }
  return null;
}

/** Takes out `.` and `..`. Like Java, it keeps a `..` that would leave the root. */
export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '' && segment !== '.') kept.push(segment);
  }
  const isFolder = kept.length > 0 && (path.endsWith('/') || (/\/\.\.?$/.test(path) && kept.at(-1) !== '..'));
  return `${path.startsWith('/') ? '/' : ''}${kept.join('/')}${isFolder ? '/' : ''}`;
}

export function resolveUri(base: UriParts, other: UriParts): UriParts {
  if (other.scheme !== undefined || isOpaque(base)) return other;
  if (other.authority !== undefined) return { ...other, scheme: base.scheme };
  if (!other.path && other.query === undefined && other.fragment !== undefined)
    return { ...base, fragment: other.fragment };
  const folder = base.path.slice(0, base.path.lastIndexOf('/') + 1);
  const path = other.path.startsWith('/') ? other.path : normalizePath(folder + other.path);
  return { ...other, scheme: base.scheme, authority: base.authority, path };
}

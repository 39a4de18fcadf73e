import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { libraryClass } from '../../model/registry.ts';
import { hashOfText } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementOnText, implementStatics } from '../implement.ts';
import {
  isOpaque,
  joinUri,
  normalizePath,
  resolveUri,
  type Server,
  splitAuthority,
  splitUri,
  type UriParts,
  uriProblem,
} from './uri-syntax.ts';

// URI and URL as values. Nothing here opens a connection.

const uriClass = libraryClass('java.net.URI');
const urlClass = libraryClass('java.net.URL');
const DEFAULT_PORTS = new Map(Object.entries({ http: 80, https: 443, ftp: 21, file: -1, mailto: -1 }));
const HOST_NAME = /^(\[.*\]|[a-z\d.-]+)$/i;

class Address extends GroovyObject {
  constructor(
    readonly type: GroovyClass,
    readonly parts: UriParts,
  ) {
    super();
  }

  get text(): string {
    return joinUri(this.parts);
  }

  /** A URI whose authority is no host name and port has neither. */
  get server(): Server {
    const server = splitAuthority(this.parts.authority);
    const isServer = HOST_NAME.test(server.host ?? '') && /^\d*$/.test(server.port ?? '');
    return isServer || this.type === urlClass ? server : {};
  }

  /** The text that equal addresses share. */
  get key(): string {
    const { scheme, authority } = this.parts;
    return joinUri({ ...this.parts, scheme: scheme?.toLowerCase(), authority: authority?.toLowerCase() });
  }

  hierarchical(part: 'path' | 'query'): string | null {
    return isOpaque(this.parts) ? null : (this.parts[part] ?? null);
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    URI: Address;
  }
}

function uri(text: string, groovy: Groovy, failure = types.URISyntaxException): Address {
  groovy.spend(50 + text.length);
  const problem = uriProblem(text);
  if (problem) throw groovy.error(failure, `${problem}: ${text}`);
  return new Address(uriClass, splitUri(text));
}

function url(text: string, groovy: Groovy): Address {
  groovy.spend(50 + text.length);
  const parts = splitUri(text.trim());
  const scheme = parts.scheme?.toLowerCase();
  if (!scheme) throw groovy.error(types.MalformedURLException, `no protocol: ${text}`);
  if (scheme === 'jar' || scheme === 'jrt') throw groovy.unsupported(`a ${scheme} URL`);
  if (!DEFAULT_PORTS.has(scheme))
    throw groovy.error(types.MalformedURLException, `unknown protocol: ${scheme}`);
  const { port = '' } = splitAuthority(parts.authority);
  if (/\D/.test(port))
    throw groovy.error(types.MalformedURLException, `Error at index ${port.search(/\D/)} in: "${port}"`);
  return new Address(urlClass, { ...parts, scheme, authority: parts.authority || undefined });
}

function decoded(part: string | null | undefined): string | null {
  return typeof part === 'string'
    ? new URLSearchParams(`=${part.replace(/[&+]/g, encodeURIComponent)}`).get('')
    : null;
}

function resolved(base: Address, other: Address): Address {
  return new Address(uriClass, resolveUri(base.parts, other.parts));
}

implementStatics(uriClass)({
  'new(String)': (_, [text], groovy) => uri(text, groovy),
  'create(String)': (_, [text], groovy) => uri(text, groovy, types.IllegalArgumentException),
});
implementStatics(urlClass)({ 'new(String)': (_, [text], groovy) => url(text, groovy) });
implementOnText({
  'toURI()': (text, _, groovy) => uri(text, groovy),
  'toURL()': (text, _, groovy) => url(text, groovy),
});

implement<Address>(
  uriClass,
  urlClass,
)({
  'getHost()': ({ server }) => server.host ?? null,
  'getPort()': ({ server }) => (server.port ? Number(server.port) | 0 : -1),
  'toString()': (self) => self.text,
  'equals(Object)': (self, [other]) =>
    other instanceof Address && other.type === self.type && other.key === self.key,
  'hashCode()': (self) => hashOfText(self.key),
});

implement<Address>(uriClass)({
  'getScheme()': ({ parts }) => parts.scheme ?? null,
  'getAuthority()': ({ parts }) => decoded(parts.authority || null),
  'getUserInfo()': ({ server }) => decoded(server.userInfo),
  'getPath()': (self) => decoded(self.hierarchical('path')),
  'getRawPath()': (self) => self.hierarchical('path'),
  'getQuery()': (self) => decoded(self.hierarchical('query')),
  'getRawQuery()': (self) => self.hierarchical('query'),
  'getFragment()': ({ parts }) => decoded(parts.fragment),
  'isAbsolute()': ({ parts }) => parts.scheme !== undefined,
  'isOpaque()': ({ parts }) => isOpaque(parts),
  'normalize()': (self) =>
    isOpaque(self.parts)
      ? self
      : new Address(uriClass, { ...self.parts, path: normalizePath(self.parts.path) }),
  'resolve(URI)': (self, [other]) => resolved(self, other),
  'resolve(String)': (self, [text], groovy) =>
    resolved(self, uri(text, groovy, types.IllegalArgumentException)),
  'toURL()': (self, _, groovy) => {
    if (!self.parts.scheme) throw groovy.error(types.IllegalArgumentException, 'URI is not absolute');
    return url(self.text, groovy);
  },
});

implement<Address>(urlClass)({
  'getProtocol()': ({ parts }) => parts.scheme ?? null,
  'getAuthority()': ({ parts }) => parts.authority ?? null,
  'getUserInfo()': ({ server }) => server.userInfo ?? null,
  'getDefaultPort()': ({ parts }) => DEFAULT_PORTS.get(parts.scheme ?? '') ?? -1,
  'getPath()': ({ parts }) => parts.path,
  'getQuery()': ({ parts }) => parts.query ?? null,
  'getFile()': ({ parts: { path, query } }) => joinUri({ path, query }),
  'getRef()': ({ parts }) => parts.fragment ?? null,
  'toExternalForm()': (self) => self.text,
  'toURI()': (self, _, groovy) => uri(self.text, groovy),
});

import {
  parseJsonBody,
  parseXmlBody,
  parseXmlDocument,
  SourceProvider,
  xmlSource,
} from '../../binding/index.ts';
import { attempt } from '../../context/attempt.ts';
import {
  defineClass,
  defineInterface,
  GroovyArray,
  GroovyMap,
  listOf,
  mapOf,
  typed,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { itemsOf, TextFormats } from '../../validation/index.ts';
import { withFormat } from '../controllers/formats.ts';
import { parseJson } from '../converters/json-parser.ts';
import { XmlNodes } from '../converters/xml-nodes.ts';
import { headerValues } from '../http/http-request.ts';
import { bodyBytes } from '../http/body-bytes.ts';
import { COOKIE, newCookie } from './cookie.ts';
import type { Exchange } from './exchange.ts';
import { SCOPE, type Scope } from './scopes.ts';
import { inputStreamOf } from './uploads.ts';

/** `request` in Groovy code. */
export class RequestObject extends SourceProvider implements Scope {
  readonly type: GroovyClass = REQUEST_FACADE;
  private readonly parsed: Map<'JSON' | 'XML', Value> = new Map();

  constructor(readonly exchange: Exchange) {
    super();
  }

  attributes(): Map<string, Value> {
    return this.exchange.attributes;
  }

  /** A JSON or XML body takes the place of the parameters, also of those in the URL. */
  *bindingSource(): Task<GroovyMap> {
    const { exchange } = this;
    const { groovy, profile } = exchange.web;
    const mayHaveBody = !['GET', 'DELETE'].includes(exchange.method);
    const hasBody = mayHaveBody && exchange.request.body !== '';
    if (mayHaveBody && !hasBody && exchange.contentFormat === 'json' && profile.bindsEmptyBody)
      return new GroovyMap();
    if (hasBody && exchange.contentFormat === 'xml')
      return xmlSource(yield* parseXmlBody(exchange.readBody(), groovy));
    if (!hasBody || exchange.contentFormat !== 'json') return exchange.params;
    const json = yield* parseJsonBody(exchange.readBody(), groovy);
    return json instanceof GroovyMap ? json : new GroovyMap();
  }

  override *bindingSources(): Task<GroovyMap[] | null> {
    const { exchange } = this;
    if (exchange.contentFormat !== 'json') return null;
    const items = itemsOf(yield* parseJsonBody(exchange.readBody(), exchange.web.groovy));
    return items?.every((item) => item instanceof GroovyMap) ? [...items] : null;
  }

  /** `request.JSON` and `request.XML` read the body once, and keep what they made of it. */
  *parsedBody(format: 'JSON' | 'XML'): Task<Value> {
    const { exchange } = this;
    const { groovy } = exchange.web;
    function* parse(): Task<Value> {
      const body = exchange.readBody();
      return format === 'JSON'
        ? parseJson(body.trim() || '{}', groovy)
        : new XmlNodes([parseXmlDocument(body, groovy)]);
    }
    const known = this.parsed.get(format);
    if (known !== undefined) return known;
    const result = yield* attempt(parse());
    if (result.failure)
      throw groovy.error(
        this.exchange.web.profile.exceptions.Converter,
        `Error parsing ${format}`,
        result.failure,
      );
    this.parsed.set(format, result.value);
    return result.value;
  }
}

function servletPath({ web, handling, path }: Exchange): string {
  const { controllerName, actionName } = handling;
  if (!web.profile.dispatchesByForward || controllerName === null) return path;
  return `/grails/${controllerName}${actionName === null ? '' : `/${actionName}`}.dispatch`;
}

const textArray = (texts: readonly string[] | undefined): Value =>
  texts ? new GroovyArray(types.String, [...texts]) : null;

const SERVLET_REQUEST = defineInterface('jakarta.servlet.ServletRequest');
const HTTP_REQUEST = defineInterface('jakarta.servlet.http.HttpServletRequest', {
  extends: [SERVLET_REQUEST],
});
const MULTIPART_REQUEST = defineInterface('org.springframework.web.multipart.MultipartHttpServletRequest', {
  extends: [HTTP_REQUEST],
});

export const REQUEST_CLASSES: readonly GroovyClass[] = [SERVLET_REQUEST, HTTP_REQUEST, MULTIPART_REQUEST];

/** Only a multipart request has the methods for files. */
function filesOf({ exchange }: RequestObject, method: string): Exchange['files'] {
  if (exchange.contentType?.toLowerCase().startsWith('multipart/')) return exchange.files;
  const signature = `org.apache.catalina.connector.RequestFacade.${method}()`;
  throw exchange.web.groovy.error(types.MissingMethodException, `No signature of method: ${signature}`);
}

const REQUEST_FACADE: GroovyClass = defineClass<RequestObject>({
  name: 'org.apache.catalina.connector.RequestFacade',
  extends: SCOPE,
  implements: [MULTIPART_REQUEST],
  methods: typed<RequestObject>()({
    'getMethod()': ({ exchange }) => exchange.method,
    'isGet()': ({ exchange }) => exchange.method === 'GET',
    'isPost()': ({ exchange }) => exchange.method === 'POST',
    'isXhr()': ({ exchange }) => exchange.isXhr,
    'getRequestURI|getServletPath()': ({ exchange }) => servletPath(exchange),
    'getRequestURL()': ({ exchange }) => `http://${exchange.header('Host')}${servletPath(exchange)}`,
    'getForwardURI()': ({ exchange }) => exchange.request.url.replace(/\?.*/s, ''),
    'getQueryString()': ({ exchange }) => exchange.query,
    'getContextPath()': () => '',
    'getScheme()': () => 'http',
    'isSecure()': () => false,
    'getServerName()': ({ exchange }) => exchange.header('Host')?.replace(/:\d+$/, '') ?? null,
    'getServerPort()': ({ exchange }) => Number(/:(\d+)$/.exec(exchange.header('Host') ?? '')?.[1] ?? 80),
    'getRemoteAddr|getRemoteHost()': () => '127.0.0.1',
    'getRemoteUser|getUserPrincipal()': () => null,
    'getHeader(String)': ({ exchange }, [name]) => exchange.header(name),
    'getHeaders(String)': ({ exchange }, [name]) => listOf(headerValues(exchange.request.headers, name)),
    'getHeaderNames()': ({ exchange }) =>
      listOf(new Set(exchange.request.headers.map(([name]) => name.toLowerCase()))),
    'getContentType()': ({ exchange }) => exchange.contentType,
    'getContentLength()': ({ exchange }) => bodyBytes(exchange.request.body).length,
    'getCharacterEncoding()': ({ exchange }) => exchange.web.profile.requestEncoding,
    'getLocale()': ({ exchange }, _, groovy) => new TextFormats(groovy).locale(exchange.acceptedLocale),
    'getCookies()': ({ exchange: { cookies } }) =>
      cookies.size === 0
        ? null
        : new GroovyArray(
            COOKIE,
            [...cookies].map(([name, value]) => newCookie(name, value)),
          ),
    'getSession(boolean?)': ({ exchange }, [create = true]) =>
      create || exchange.session ? exchange.sessionObject : null,
    'getServletContext()': ({ exchange }) => exchange.web.servletContext,
    'getParameter(String)': ({ exchange }, [name]) => exchange.parameters.get(name)?.[0] ?? null,
    'getParameterValues(String)': ({ exchange }, [name]) => textArray(exchange.parameters.get(name)),
    'getParameterNames()': ({ exchange }) => listOf(exchange.parameters.keys()),
    'getParameterMap()': ({ exchange }) =>
      mapOf([...exchange.parameters].map(([name, values]) => [name, textArray(values)])),
    'getInputStream()': ({ exchange }, _, groovy) => inputStreamOf(exchange.readRawBody(), groovy),
    *'getReader()'({ exchange }, _, groovy) {
      return yield* groovy.invoke(yield* inputStreamOf(exchange.readRawBody(), groovy), 'newReader', [
        'UTF-8',
      ]);
    },
    'getJSON()': (request) => request.parsedBody('JSON'),
    'getXML()': (request) => request.parsedBody('XML'),
    'getFormat()': ({ exchange }) => exchange.contentFormat,
    'withFormat(Closure)': ({ exchange }, [block]) => withFormat(exchange, 'request', block),
    'getFile(String)': (request, [name]) => filesOf(request, 'getFile').get(name)?.[0] ?? null,
    'getFiles(String)': (request, [name]) => listOf(filesOf(request, 'getFiles').get(name) ?? []),
    'getFileNames()': (request, _, groovy) =>
      groovy.invoke(listOf(filesOf(request, 'getFileNames').keys()), 'iterator'),
    'getFileMap()': (request) =>
      mapOf([...filesOf(request, 'getFileMap')].map(([name, files]) => [name, files[0] ?? null])),
  }),
  unsupported: [
    ...[
      'mimeTypes',
      'locales',
      'parts',
      'multiFileMap',
      'protocol',
      'pathInfo',
      'requestedSessionId',
      'localAddr',
      'localName',
      'localPort',
      'remotePort',
    ],
    ...['getPart', 'getParts', 'getRequestDispatcher', 'getDateHeader', 'getIntHeader', 'isUserInRole'],
    ...['startAsync', 'changeSessionId', 'login', 'logout', 'setCharacterEncoding'],
  ],
});

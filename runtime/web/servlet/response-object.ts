import {
  bytesOf,
  defineClass,
  defineInterface,
  GroovyArray,
  GroovyObject,
  Instance,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { responseFormat, withFormat } from '../controllers/formats.ts';
import { Writer } from '../gsp/writer.ts';
import type { HttpResponse } from '../http/http-response.ts';
import { fromBytes } from '../http/url-encoding.ts';
import type { Exchange } from './exchange.ts';
import { STATUS_CONSTANTS } from './http-status.ts';

/** `response` in Groovy code. */
export class ResponseObject extends GroovyObject {
  readonly type: GroovyClass = RESPONSE_FACADE;

  constructor(readonly exchange: Exchange) {
    super();
  }

  get response(): HttpResponse {
    return this.exchange.response;
  }

  openWriter(): void {
    this.refuseAfter('stream', 'getOutputStream');
    this.response.openWriter();
  }

  openStream(): void {
    this.refuseAfter('writer', 'getWriter');
    this.response.channel = 'stream';
  }

  sendRedirect(location: string): void {
    const { web } = this.exchange;
    this.refuseCommitted('sendRedirect');
    const isPath = location.startsWith('/') && web.profile.absoluteRedirects;
    this.response.sendRedirect(isPath ? `http://${this.exchange.header('Host')}${location}` : location);
  }

  sendError(status: number): void {
    this.refuseCommitted('sendError');
    this.response.sendError(status);
  }

  refuseCommitted(method: string): void {
    if (!this.response.committed) return;
    const message = `Cannot call ${method}() after the response has been committed`;
    throw this.exchange.web.groovy.error(types.IllegalStateException, message);
  }

  private refuseAfter(channel: HttpResponse['channel'], method: string): void {
    if (this.response.channel !== channel) return;
    const message = `${method}() has already been called for this response`;
    throw this.exchange.web.groovy.error(types.IllegalStateException, message);
  }
}

/** The text of bytes, of a stream, or of anything else that can be written to a stream. */
export function* contentOf(value: Value, groovy: Groovy): Task<string> {
  const isStream = value instanceof GroovyObject && /InputStream$/.test(value.type.name);
  const content = isStream ? yield* groovy.getProperty(value, 'bytes') : value;
  const isBytes = content instanceof GroovyArray && content.componentType === types.byte;
  return isBytes ? fromBytes(bytesOf(content)) : yield* groovy.text(content);
}

class ResponseStream extends GroovyObject {
  readonly type: GroovyClass = RESPONSE_STREAM;

  constructor(readonly response: HttpResponse) {
    super();
  }
}

/** For a method that returns nothing. */
function done(_: unknown): null {
  return null;
}

function* writeText(response: HttpResponse, block: Value, groovy: Groovy): Task<Value> {
  function* write(value: Value): Task<void> {
    response.write(yield* groovy.text(value));
  }
  const result = yield* groovy.call(block, [new Writer(write, () => response.flush(), '\n')]);
  response.close();
  return result;
}

const RESPONSE_STREAM: GroovyClass = defineClass<ResponseStream>({
  name: 'jakarta.servlet.ServletOutputStream',
  methods: typed<ResponseStream>()({
    *'write|print(Object)'({ response }, [value], groovy) {
      return done(
        response.write(
          typeof value === 'number' ? String.fromCharCode(value) : yield* contentOf(value, groovy),
        ),
      );
    },
    // Groovy's own ways of writing to a stream flush it.
    *'leftShift|setBytes(Object)'(stream, [value], groovy) {
      stream.response.write(yield* contentOf(value, groovy));
      stream.response.flush();
      return stream;
    },
    *'withStream(Closure)'(stream, [block], groovy) {
      const result = yield* groovy.call(block, [stream]);
      stream.response.close();
      return result;
    },
    'withWriter(Closure)': ({ response }, [block], groovy) => writeText(response, block, groovy),
    'withWriter(String, Closure)'({ response }, [charset, block], groovy) {
      if (!/^utf-?8$/i.test(charset)) throw groovy.unsupported(`writing a response in ${charset}`);
      return writeText(response, block, groovy);
    },
    'flush()': ({ response }) => done(response.flush()),
    'close()': ({ response }) => done(response.close()),
  }),
  unsupported: ['withPrintWriter', 'newWriter', 'println'],
});

export const HTTP_RESPONSE = defineInterface('jakarta.servlet.http.HttpServletResponse', {
  constants: STATUS_CONSTANTS,
});

function writerOf(object: ResponseObject): Writer {
  object.openWriter();
  const { response, exchange } = object;
  return new Writer(
    (value) => exchange.output.writeTo(response, value),
    () => response.flush(),
    '\n',
  );
}

const RESPONSE_FACADE: GroovyClass = defineClass<ResponseObject>({
  name: 'org.apache.catalina.connector.ResponseFacade',
  implements: [HTTP_RESPONSE],
  methods: typed<ResponseObject>()({
    'getStatus()': ({ response }) => response.status,
    'setStatus(int)': ({ response }, [status]) => done(response.setStatus(status)),
    'getContentType()': ({ response }) => response.contentType,
    'setContentType(String | null)': ({ response }, [type]) => done(response.setContentType(type)),
    'getCharacterEncoding()': ({ response }) => response.charset ?? 'ISO-8859-1',
    'setCharacterEncoding(String)': ({ response }, [charset]) => done(response.setCharset(charset)),
    'setContentLength|setContentLengthLong(long)': ({ response }, [length]) =>
      done(response.setHeader('Content-Length', `${length}`)),
    'getHeader(String)': ({ response }, [name]) => response.header(name),
    'containsHeader(String)': ({ response }, [name]) => response.header(name) !== null,
    'setHeader(String, String | null)': ({ response }, [name, value]) =>
      done(value === null || response.setHeader(name, value)),
    'addHeader(String, String | null)': ({ response }, [name, value]) =>
      done(value === null || response.addHeader(name, value)),
    'setIntHeader(String, int)': ({ response }, [name, value]) => done(response.setHeader(name, `${value}`)),
    'setDateHeader(String, long)': ({ response }, [name, time]) =>
      done(response.setHeader(name, new Date(Number(time)).toUTCString())),
    'isCommitted()': ({ response }) => response.committed,
    'flushBuffer()': ({ response }) => done(response.flush()),
    'resetBuffer()': ({ response }) => done(response.resetBuffer()),
    'sendError(int, String | null?)': (object, [status]) => done(object.sendError(status)),
    'sendRedirect(String)': (object, [location]) => done(object.sendRedirect(location)),
    'getWriter()': writerOf,
    'leftShift(Object)': (object, [value], groovy) => groovy.invoke(writerOf(object), 'leftShift', [value]),
    'getOutputStream()'(object) {
      object.openStream();
      return new ResponseStream(object.response);
    },
    *'addCookie(Object)'({ exchange, response }, [cookie], groovy) {
      if (!(cookie instanceof Instance) || response.committed) return null;
      const value =
        cookie.getField('maxAge') === 0 ? null : yield* groovy.text(cookie.getField('value') ?? '');
      return done(exchange.web.browser.setCookie(yield* groovy.text(cookie.getField('name')), value));
    },
    'getFormat()': ({ exchange }) => responseFormat(exchange),
    'withFormat(Closure)': ({ exchange }, [block]) => withFormat(exchange, 'response', block),
  }),
  unsupported: [
    'mimeType',
    'mimeTypes',
    'locale',
    'setLocale',
    'reset',
    'bufferSize',
    'headerNames',
    'encodeURL',
    'getHeaders',
    'addDateHeader',
  ],
});

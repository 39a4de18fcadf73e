import { listOf, type Throwable, type Value } from '../../groovy/index.ts';
import { DEFAULT_LOCALE, parseLocale, type Errors, type LocaleName } from '../../validation/index.ts';
import type { ControllerClass } from '../controllers/controller-class.ts';
import type { ModelAndView } from '../controllers/model-and-view.ts';
import { Output } from '../gsp/output.ts';
import { bodyText } from '../http/body-bytes.ts';
import { headerParameter, headerValues, mediaType, type HttpRequest } from '../http/http-request.ts';
import { HttpResponse } from '../http/http-response.ts';
import type { Parameters } from '../http/url-encoding.ts';
import type { Web } from '../web.ts';
import { ParameterMap } from './parameter-map.ts';
import { RequestObject } from './request-object.ts';
import { ResponseObject } from './response-object.ts';
import { FlashScope, SessionObject, type Session, type SessionOwner } from './scopes.ts';
import type { UploadedFile } from './uploads.ts';

/** What a URL was mapped to. A forward or an include has one of its own. */
export interface Handling {
  params: ParameterMap;
  controllerName: string | null;
  actionName: string | null;
  namespace: string | null;
  controllerClass: ControllerClass | null;
}

/** One request and its response, with all that Grails keeps while it handles them. */
export class Exchange implements SessionOwner {
  readonly response: HttpResponse = new HttpResponse();
  readonly attributes: Map<string, Value> = new Map();
  readonly cookies: ReadonlyMap<string, string>;
  readonly files: Map<string, UploadedFile[]> = new Map();
  readonly requestObject: RequestObject = new RequestObject(this);
  readonly responseObject: ResponseObject = new ResponseObject(this);
  readonly sessionObject: SessionObject = new SessionObject(this);
  readonly output: Output;
  readonly flash: FlashScope;
  /** The servlet's own parameters, from the query and from a posted form. */
  parameters: Parameters = new Map();
  /** The form of a PUT or a PATCH, which only `params` has. */
  readonly lateForm: Parameters = new Map();
  method: string;
  /** Still escaped. A forward changes it. */
  path: string;
  session: Session | null;
  handling: Handling;

  /** What `render view:` or `respond` chose. */
  modelAndView: ModelAndView | null = null;
  /** Nothing has been rendered, so an action that returns null gets the view of its own name. */
  needsView: boolean = true;
  layout: string | null = null;
  /** The controller's own errors, such as those of its typed arguments. */
  errors: Errors | null = null;
  /** The format that `withFormat` settled on. */
  format: string | null = null;
  hasRedirected: boolean = false;
  /** The first exception that no code of the application handled. */
  failure: Throwable | null = null;
  /** The request has failed, and what runs now is only to show that. */
  isErrorPage: boolean = false;
  private unread: string;

  constructor(
    readonly web: Web,
    readonly request: HttpRequest,
  ) {
    this.method = request.method;
    this.path = request.url.replace(/\?.*/s, '');
    this.unread = request.body;
    this.cookies = web.browser.cookiesFor(request);
    this.session = web.browser.sessionFor(this.cookies);
    if (this.session) this.session.isNew = false;
    this.flash = this.session?.flash ?? new FlashScope((flash) => (web.exchange.openSession().flash = flash));
    this.flash.next();
    this.output = new Output(web);
    this.handling = this.newHandling();
  }

  get params(): ParameterMap {
    return this.handling.params;
  }

  get query(): string | null {
    return /\?(.*)/s.exec(this.request.url)?.[1] ?? null;
  }

  get contentType(): string | null {
    return this.header('Content-Type');
  }

  /** Grails' name for the body's type, such as `json` or `form`. */
  get contentFormat(): string {
    if (this.contentType === null) return this.web.mimeTypes.known[0]?.extension ?? 'html';
    return (
      this.web.mimeTypes.known.find(({ name }) => name === mediaType(this.contentType))?.extension ?? 'html'
    );
  }

  get isXhr(): boolean {
    return this.header('X-Requested-With') === 'XMLHttpRequest';
  }

  get acceptedLocale(): LocaleName {
    const quality = (entry: string): number => Number(headerParameter(entry, 'q') ?? 1);
    const [best] = (this.header('Accept-Language')?.split(',') ?? []).sort(
      (left, right) => quality(right) - quality(left),
    );
    const tag = best?.replace(/;.*/, '').trim() ?? '';
    return /^[a-z]/i.test(tag) ? parseLocale(tag) : DEFAULT_LOCALE;
  }

  header(name: string): string | null {
    return (
      headerValues(this.request.headers, name)[0] ?? (name.toLowerCase() === 'host' ? 'localhost' : null)
    );
  }

  /** The body is a stream: whoever reads it second finds it empty. */
  readBody(): string {
    return bodyText(this.readRawBody());
  }

  /** With the bytes of a binary file as they came. */
  readRawBody(): string {
    const body = this.unread;
    this.unread = '';
    return body;
  }

  newHandling(): Handling {
    const params = new ParameterMap(this.web);
    params.addAll(this.parameters);
    params.addAll(this.lateForm);
    for (const [name, files] of this.files)
      params.add(name, files.length > 1 ? listOf(files) : (files[0] ?? null));
    return { params, controllerName: null, actionName: null, namespace: null, controllerClass: null };
  }

  /** Starts over, with what an error page can read. */
  showErrorPage(exception: Throwable | null): void {
    Object.assign(this, {
      isErrorPage: true,
      needsView: true,
      hasRedirected: false,
      modelAndView: null,
      layout: null,
    });
    this.attributes.set('jakarta.servlet.error.status_code', this.response.status);
    if (!exception) return;
    for (const name of ['exception', 'jakarta.servlet.error.exception']) this.attributes.set(name, exception);
  }

  openSession(): Session {
    return (this.session ??= this.web.browser.openSession());
  }

  invalidateSession(): void {
    if (this.session) this.web.browser.closeSession(this.session);
    this.session = null;
  }
}

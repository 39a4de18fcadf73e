import { failureOf, isInstance, type GroovyClass, type Task } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import { DEFAULT_LOCALE } from '../validation/index.ts';
import { addControllerApi } from './controllers/controller-api.ts';
import { isHook } from './controllers/controller-class.ts';
import { createFilters } from './controllers/filters.ts';
import { Interceptors } from './controllers/interceptors.ts';
import { addWebAttributes } from './controllers/web-attributes.ts';
import { webExceptions } from './exceptions.ts';
import { addCodecMethods } from './gsp/codec-methods.ts';
import { PageRenderer } from './gsp/page-renderer.ts';
import { describeBody } from './http/body-bytes.ts';
import type { HttpRequest } from './http/http-request.ts';
import { refusalOf } from './http/refused-path.ts';
import { Exchange } from './servlet/exchange.ts';
import { readParameters } from './servlet/read-parameters.ts';
import type { Web } from './web.ts';

/** The classes of an application that this room gives a meaning to. */
export interface WebArtefacts {
  readonly controllers: readonly GroovyClass[];
  readonly interceptors: readonly GroovyClass[];
  readonly filters: readonly GroovyClass[];
  readonly tagLibraries: readonly GroovyClass[];
  readonly urlMappings: readonly GroovyClass[];
}

const BODILESS_STATUSES = [204, 205, 304];

/** The servlet container: it takes requests, gives error pages, and records what goes in and out. */
export class Server {
  constructor(private readonly web: Web) {
    addWebAttributes(web);
    addControllerApi(web);
    addCodecMethods(web);
    web.context.beans.register('groovyPageRenderer', new PageRenderer(web));
  }

  *deploy(artefacts: WebArtefacts): Task<void> {
    const { web } = this;
    for (const type of artefacts.controllers) yield* web.controllers.register(type);
    for (const type of artefacts.tagLibraries) yield* web.tags.register(type);
    yield* web.router.start(artefacts.urlMappings);
  }

  /** These are made at once, so the beans that they ask for must be defined by now. */
  *startInterceptors({ interceptors, filters, controllers }: WebArtefacts): Task<void> {
    const { web } = this;
    if (web.profile.aroundActions === 'interceptors') {
      for (const { simpleName } of filters)
        web.groovy.host.log('warn', 'filters', `This Grails has no filters: ${simpleName} never runs.`);
      for (const { owner, name } of controllers.flatMap(({ fields }) => fields).filter(isHook))
        web.groovy.host.log('warn', 'filters', `This Grails never calls the ${name} of ${owner.simpleName}.`);
      web.dispatcher.arounds = yield* new Interceptors(web).create(interceptors);
      return;
    }
    const [interceptor] = interceptors;
    if (interceptor)
      throw Halt.startup(
        'This version of Grails has no interceptors. It has filters instead.',
        interceptor.at,
      );
    web.dispatcher.arounds = yield* createFilters(web, filters);
  }

  *serve(request: HttpRequest): Task<void> {
    const { recorder } = this.web.context;
    const { name, method, url, headers, body, at } = request;
    const span = recorder.record('request', { name, method, url, headers, body: describeBody(body) }, { at });
    yield* recorder.within(span, recorder.at(at, this.answer(request)));
  }

  private *answer(request: HttpRequest): Task<void> {
    const { web } = this;
    const exchange = new Exchange(web, request);
    const { response } = exchange;
    const refusal = refusalOf(request.url, web.profile.pathsMustBeUtf8);
    if (refusal) {
      web.groovy.host.log('warn', 'tomcat', `The server refuses this path: ${refusal}.`);
      response.sendError(400);
      return this.recordResponse(exchange);
    }
    web.currentExchange = exchange;
    web.messages.locale = exchange.session?.locale ?? exchange.acceptedLocale;
    web.binder.beginRequest(exchange.contentFormat === 'json');

    const failure = yield* failureOf(this.handle(exchange));
    exchange.failure ??= failure;
    if (failure && !response.committed)
      response.sendError(isInstance(failure, webExceptions.MaxUploadSize) ? 413 : 500);
    if (response.failed) yield* this.errorPage(exchange);
    this.recordResponse(exchange);
    web.currentExchange = null;
    web.messages.locale = DEFAULT_LOCALE;
  }

  private *handle(exchange: Exchange): Task<void> {
    readParameters(exchange);
    yield* this.web.dispatcher.dispatch(exchange);
  }

  /** A status that the URL mappings name gets the application's own page, in a dispatch of its own. */
  private *errorPage(exchange: Exchange): Task<void> {
    const { router, dispatcher } = this.web;
    const { response, failure } = exchange;
    const { status } = response;
    exchange.showErrorPage(status === 500 ? failure : null);
    const target = yield* router.routeStatus(exchange, status, failure);
    if (!target) return;
    response.reopen();
    if (yield* failureOf(dispatcher.inSession(exchange, target))) response.failed = true;
  }

  private recordResponse({ request, response, failure }: Exchange): void {
    const { recorder, exceptions } = this.web.context;
    const hasBody = !BODILESS_STATUSES.includes(response.status);
    const details = {
      status: response.status,
      location: response.header('Location'),
      contentType: hasBody && !response.failed ? response.contentType : null,
      headers: response.headers.filter(([name]) => name.toLowerCase() !== 'location'),
      body: response.failed ? null : hasBody && request.method !== 'HEAD' ? response.body : '',
      exception: failure && exceptions.chainOf(failure),
    };
    recorder.record('response', details, {
      at: request.at,
      causes: [failure && exceptions.eventOf(failure)],
    });
  }
}

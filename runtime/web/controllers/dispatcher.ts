import { failureOf, GroovyMap, mapOf, Thrown, type Task, Throwable, type Value } from '../../groovy/index.ts';
import { parseLocale } from '../../validation/index.ts';
import { webExceptions } from '../exceptions.ts';
import { parseForm, type Parameters } from '../http/url-encoding.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { ANY_METHOD, type Target } from '../urls/url-mapping.ts';
import type { Web } from '../web.ts';
import type { Around } from './interceptors.ts';
import { ModelAndView } from './model-and-view.ts';
import { destinationOf, redirect } from './redirect.ts';
import { runAction } from './run-action.ts';

/** Open session in view. `afterAction` is due after an action that did not throw, before its view is rendered. */
export type InRequest = <T>(work: (afterAction: () => Task<void>) => Task<T>) => Task<T>;

const MOST_FORWARDS = 50;

function* nothing(): Task<void> {}

/** The earlier action's `params` show through, and its names win over those of the new mapping. */
function keepParams(earlier: GroovyMap, params: GroovyMap): void {
  for (const { key, value } of earlier.entries()) {
    const name = String(key);
    if (name === 'controller' || name === 'action' || params.getText(name) === undefined)
      params.putText(name, value);
  }
}

/** Spring's `DispatcherServlet`: takes a request through interceptors, an action and a view. */
export class Dispatcher {
  arounds: readonly Around[] = [];
  private depth: number = 0;

  constructor(
    private readonly web: Web,
    private readonly inRequest: InRequest,
  ) {}

  /** An exception that gets out of here is the container's to deal with. */
  *dispatch(exchange: Exchange): Task<void> {
    const target = yield* this.web.router.route(exchange);
    if (!target) return yield* this.notFound(exchange);
    yield* this.inSession(exchange, target);
  }

  inSession(exchange: Exchange, target: Target): Task<void> {
    return this.inRequest((afterAction) => this.handle(exchange, target, afterAction));
  }

  /** Hands the request to another action, whose answer is the response. */
  *forward(exchange: Exchange, named: GroovyMap): Task<Value> {
    const args = new NamedArguments(named, this.web.groovy);
    for (const [name, value] of yield* args.entriesOf('model')) exchange.attributes.set(name, value);
    if (args.get('params') === null) {
      const isOwn = (name: string): boolean =>
        !exchange.parameters.has(name) && !['controller', 'action', 'format'].includes(name);
      const all = yield* new NamedArguments(exchange.params, this.web.groovy).entries();
      args.set(
        'params',
        mapOf([...all].filter(([name, value]) => isOwn(name) && !(value instanceof GroovyMap))),
      );
    }
    const url = yield* this.web.links.link(args);
    yield* this.forwardTo(exchange, url);
    return url;
  }

  /** Handles another URL within the same request. Its query comes before the parameters that the request has. */
  *dispatchInside(exchange: Exchange, url: string): Task<void> {
    const { path, parameters, handling } = exchange;
    if (this.depth >= MOST_FORWARDS)
      throw this.web.groovy.unsupported(`a chain of over ${MOST_FORWARDS} forwards or includes`);
    const added: Parameters = new Map();
    parseForm(/\?([^#]*)/.exec(url)?.[1] ?? '', added);
    exchange.path = url.replace(/[?#].*/s, '');
    exchange.parameters = new Map(parameters);
    for (const [name, values] of added)
      exchange.parameters.set(name, [...values, ...(parameters.get(name) ?? [])]);
    exchange.modelAndView = null;
    this.depth++;
    try {
      const target = yield* this.web.router.route(exchange);
      if (this.web.profile.dispatchesByForward) keepParams(handling.params, exchange.params);
      yield* target ? this.handle(exchange, target, nothing) : this.notFound(exchange);
    } finally {
      this.depth--;
      Object.assign(exchange, { path, parameters, handling, modelAndView: null });
    }
  }

  private *forwardTo(exchange: Exchange, url: string): Task<void> {
    exchange.responseObject.refuseCommitted('forward');
    exchange.response.resetBuffer();
    exchange.needsView = true;
    yield* this.dispatchInside(exchange, url);
    exchange.response.close();
  }

  private *notFound(exchange: Exchange): Task<void> {
    const { profile, router, groovy } = this.web;
    if (profile.throwsWhenNotFound) {
      exchange.failure ??= groovy.error(
        webExceptions.NoHandlerFound,
        `No endpoint ${exchange.method} ${exchange.path}.`,
      ).throwable;
    }
    const fitsOtherMethod = profile.wrongMethodStatus !== 404 && (yield* router.route(exchange, ANY_METHOD));
    exchange.response.sendError(fitsOtherMethod ? profile.wrongMethodStatus : 404);
  }

  private *handle(exchange: Exchange, target: Target, afterAction: () => Task<void>): Task<void> {
    const started: Around[] = [];
    const progress = { started, wasLetThrough: false };
    this.changeLocale(exchange);
    const failure = yield* failureOf(this.act(exchange, target, progress, afterAction));
    const lateFailure = yield* failureOf(
      failure ? this.showFailure(exchange, failure) : this.showView(exchange),
    );
    if (progress.wasLetThrough) for (const around of started) yield* around.afterView(failure ?? lateFailure);
    if (lateFailure) throw new Thrown(lateFailure);
  }

  private *act(
    exchange: Exchange,
    target: Target,
    progress: { started: Around[]; wasLetThrough: boolean },
    afterAction: () => Task<void>,
  ): Task<void> {
    for (const around of this.arounds) {
      if (!(yield* around.matches(exchange))) continue;
      progress.started.push(around);
      if (!(yield* around.before())) return;
    }
    progress.wasLetThrough = true;
    yield* this.reach(exchange, target);
    for (const around of progress.started.reverse()) {
      const before = exchange.modelAndView;
      if (yield* around.after(exchange)) continue;
      if (exchange.modelAndView === before) exchange.modelAndView = null;
      break;
    }
    yield* afterAction();
  }

  private *reach(exchange: Exchange, target: Target): Task<void> {
    const { router, groovy } = this.web;
    const { controllerClass } = exchange.handling;
    // `allowedMethods` holds only for the action that the request itself asked for.
    const checksMethod = this.depth === 0 && !exchange.isErrorPage;
    if (controllerClass) return yield* runAction(exchange, controllerClass, checksMethod);
    if (target.redirect !== null) {
      yield* redirect(exchange, destinationOf(target.redirect, exchange));
    } else if (target.uri !== null) {
      yield* this.forwardTo(exchange, yield* groovy.text(target.uri));
    } else {
      exchange.modelAndView = new ModelAndView(
        yield* router.nameOf(target.view, exchange),
        exchange.modelAndView?.model ?? null,
      );
    }
  }

  private *showView(exchange: Exchange): Task<void> {
    const { views, profile, groovy } = this.web;
    const { view, model } = exchange.modelAndView ?? {};
    if (!view || !model || (yield* views.render(exchange, view, model))) return;
    if (!profile.throwsWhenNotFound) return exchange.response.sendError(404);
    const message = `Could not resolve view with name '${view}' in servlet with name 'dispatcherServletRegistration'`;
    throw groovy.error(webExceptions.ServletException, message);
  }

  /** Grails' own exception resolver, which runs while the session is still open. */
  private *showFailure(exchange: Exchange, failure: Throwable): Task<void> {
    const { router, views } = this.web;
    const { response } = exchange;
    if (exchange.isErrorPage || this.depth > 0) throw new Thrown(failure);
    exchange.failure ??= failure;
    if (!response.committed) response.reopen();
    response.setStatus(500);
    const wrapped = new Throwable(webExceptions.WrappedRuntime);
    Object.assign(wrapped, { message: failure.message, cause: failure });
    exchange.showErrorPage(wrapped);
    const target = yield* router.routeStatus(exchange, 500, failure);
    if (target && exchange.handling.controllerClass) {
      if (!response.committed) yield* this.handle(exchange, target, nothing);
      return;
    }
    const view = (yield* router.nameOf(target?.view, exchange)) ?? '/error';
    if (!(yield* views.render(exchange, view, new GroovyMap())) && !response.committed)
      response.sendError(500);
  }

  /** A `lang` parameter chooses the locale for the rest of the session. */
  private changeLocale(exchange: Exchange): void {
    const language = exchange.parameters.get('lang')?.[0];
    if (language && /^[\w-]+$/.test(language))
      this.web.messages.locale = exchange.openSession().locale = parseLocale(language);
  }
}

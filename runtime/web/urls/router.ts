import {
  Closure,
  decapitalize,
  GroovyMap,
  GString,
  isInstance,
  types,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import { itemsOf, optionalText } from '../../validation/index.ts';
import { rootCause } from '../exceptions.ts';
import { decodeFormValue, decodePercents } from '../http/url-encoding.ts';
import type { Exchange } from '../servlet/exchange.ts';
import type { Web } from '../web.ts';
import { matchesAntPath } from './ant-path.ts';
import { MappingsBuilder } from './mappings-builder.ts';
import { ANY_METHOD, precedence, type StatusMapping, type Target, type UrlMapping } from './url-mapping.ts';

/** Finds what handles a URL, among the application's mappings. */
export class Router {
  /** The most specific first; among equals, the one written last. */
  mappings: readonly UrlMapping[] = [];
  private statusMappings: readonly StatusMapping[] = [];
  private readonly excludes: string[] = [];

  constructor(private readonly web: Web) {}

  *start(classes: readonly GroovyClass[]): Task<void> {
    const { groovy, validation } = this.web;
    const builder = new MappingsBuilder(groovy, validation);
    if (classes.length === 0) yield* builder.defineDefault();
    for (const type of classes) {
      const block = yield* groovy.staticValue(type, 'mappings');
      if (block instanceof Closure) yield* groovy.callWithDelegate(block, builder);
      this.excludes.push(...(itemsOf(yield* groovy.staticValue(type, 'excludes')) ?? []).map(String));
    }
    this.mappings = builder.mappings.sort(precedence).reverse();
    this.statusMappings = builder.statusMappings.reverse();
  }

  /** Takes the first mapping that leads somewhere, and fills `params` and the names of the exchange from it. */
  *route(exchange: Exchange, method: string = exchange.method): Task<Target | undefined> {
    const decode = this.web.profile.dispatchesByForward ? decodeFormValue : decodePercents;
    const path = (decode(exchange.path.replace(/;[^/]*/g, '')) ?? '').replace(/\/+/g, '/');
    if (this.excludes.some((pattern) => matchesAntPath(pattern, path))) return undefined;
    for (const mapping of this.mappings) {
      if (![method, mapping.method].includes(ANY_METHOD) && mapping.method !== method) continue;
      const values = yield* this.match(mapping, path);
      if (!values || !(yield* this.follow(mapping, values, exchange))) continue;
      if (this.web.profile.viewsSeeLeftoverController)
        exchange.handling.controllerName ??= yield* this.leftoverControllerName(path);
      if (method !== ANY_METHOD) this.recordRoute(mapping, values);
      return mapping;
    }
    return undefined;
  }

  private recordRoute({ pattern, variables, at }: UrlMapping, values: ReadonlyMap<string, Value>): void {
    if (!at) return;
    const details = {
      pattern: pattern.withNames(variables.map(({ name }) => name)),
      variables: Object.fromEntries(
        [...values].flatMap(([name, value]) => (value === null ? [] : [[name, String(value)]])),
      ),
    };
    this.web.context.recorder.record('route', details, { at });
  }

  /** Grails tries every mapping that fits, so a plain view sees the controller name that the last of them gave. */
  private *leftoverControllerName(path: string): Task<string | null> {
    for (const mapping of this.mappings.toReversed()) {
      const values = yield* this.match(mapping, path);
      const name = values && (mapping.controller ?? values.get('controller'));
      if (typeof name === 'string') return name;
    }
    return null;
  }

  /** A mapping for the exception's class comes before the general one. */
  *routeStatus(exchange: Exchange, status: number, failure: Throwable | null): Task<Target | undefined> {
    const candidates = this.statusMappings.filter((mapping) => mapping.status === status);
    const forException = (thrown: Throwable | null): StatusMapping | undefined =>
      candidates.find(({ exception }) => exception && isInstance(thrown, exception));
    const mapping =
      forException(failure) ??
      forException(failure && rootCause(failure)) ??
      candidates.find(({ exception }) => !exception);
    return mapping && (yield* this.follow(mapping, new Map(), exchange)) ? mapping : undefined;
  }

  /** A closure is asked at each request, and a map gives the entry of the request's method. */
  *nameOf(value: Value | undefined, exchange: Exchange): Task<string | null> {
    const { groovy } = this.web;
    if (value instanceof GroovyMap) return yield* optionalText(value.getText(exchange.method), groovy);
    const name =
      value instanceof Closure ? yield* groovy.callWithDelegate(value, this.web.webRequest) : value;
    return yield* optionalText(name, groovy);
  }

  private *match(mapping: UrlMapping, path: string): Task<Map<string, Value> | undefined> {
    const { pattern, variables } = mapping;
    const listsAbsentFormat = this.web.profile.listsAbsentFormat && mapping.linksExtension;
    for (const texts of pattern.match(path)) {
      const values = new Map<string, Value>();
      const errors = this.web.validation.newErrors(null, 'urlMapping');
      for (const [index, variable] of variables.entries()) {
        const text = texts[index];
        if (text === undefined && variable.name === 'format' && listsAbsentFormat) values.set('format', null);
        if (text === undefined) continue;
        yield* variable.validate(null, text, errors);
        const isDecodedTwice = variable.name === 'id' && !this.web.profile.dispatchesByForward;
        values.set(variable.name, isDecodedTwice ? (decodePercents(text) ?? text) : text);
      }
      if (!errors.hasErrors()) return values;
    }
    return undefined;
  }

  private *follow(target: Target, values: ReadonlyMap<string, Value>, exchange: Exchange): Task<boolean> {
    const handling = exchange.newHandling();
    const { params } = handling;
    exchange.handling = handling;
    // Grails gathers these in a HashMap, whose order shows when `params` is printed.
    const found = new GroovyMap(types.HashMap);
    for (const [name, value] of [...values, ...target.parameters]) found.putText(name, value);
    for (const name of ['controller', 'action'] as const)
      if (target[name] !== null) found.putText(name, target[name]);
    const isComputed = (value: Value): boolean => value instanceof Closure || value instanceof GString;
    for (const { key, value } of found
      .entries()
      .sort((left, right) => Number(isComputed(left.value)) - Number(isComputed(right.value)))) {
      if (value === null && key !== 'format' && params.getText(String(key)) !== undefined) continue;
      params.add(String(key), isComputed(value) ? yield* this.nameOf(value, exchange) : value);
    }
    if (target.redirect !== null || target.view !== null || target.uri !== null) return true;

    // A part of the pattern that the URL leaves out is taken from the query.
    const given = (name: 'controller' | 'action' | 'namespace'): Value | undefined =>
      target[name] ?? (hasVariable(target, name) ? params.getText(name) : null);
    handling.controllerName = yield* this.nameOf(given('controller'), exchange);
    handling.namespace = yield* this.nameOf(given('namespace'), exchange);
    const action = pressedButton(exchange) ?? (yield* this.nameOf(given('action'), exchange));
    handling.controllerClass =
      this.web.controllers.find(handling.controllerName, action, handling.namespace) ?? null;
    handling.actionName = action;
    return handling.controllerClass !== null;
  }
}

export function hasVariable(mapping: Target | UrlMapping, name: string): boolean {
  return 'variables' in mapping && mapping.variables.some((variable) => variable.name === name);
}

/** The button of `g:actionSubmit` names the action, unless the request has been passed on since. */
function pressedButton(exchange: Exchange): string | undefined {
  const name = [...exchange.parameters.keys()].find((key) => key.startsWith('_action_'));
  if (name === undefined || exchange.failure || !exchange.request.url.startsWith(exchange.path))
    return undefined;
  return decapitalize(
    name
      .slice('_action_'.length)
      .replace(/\.[xy]$/, '')
      .replace(/\s/g, ''),
  );
}

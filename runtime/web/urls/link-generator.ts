import {
  classOf,
  decapitalize,
  defineClass,
  defineInterface,
  GroovyClass,
  GroovyMap,
  GroovyObject,
  isText,
  typed,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { optionalText } from '../../validation/index.ts';
import { webExceptions } from '../exceptions.ts';
import { encodeFormValue } from '../http/url-encoding.ts';
import { NamedArguments } from '../named-arguments.ts';
import { queryString } from '../servlet/parameter-map.ts';
import type { Web } from '../web.ts';
import { ReverseMappings, type Destination } from './reverse-mappings.ts';
import { ANY_METHOD, type UrlMapping } from './url-mapping.ts';

/** The attributes that say where a link leads, and so never appear in its HTML. */
export const LINK_ATTRIBUTES: readonly string[] = [
  ...['resource', 'method', 'controller', 'action', 'uri', 'relativeUri', 'contextPath', 'url', 'base'],
  ...['absolute', 'id', 'fragment', 'params', 'mapping', 'event', 'elementId', 'plugin', 'namespace'],
];

export const RESOURCE_METHODS: ReadonlyMap<string, string> = new Map([
  ['save', 'POST'],
  ['update', 'PUT'],
  ['patch', 'PATCH'],
  ['delete', 'DELETE'],
]);

const ROUTING = ['controller', 'action', 'namespace', 'plugin'];

type Place = Omit<Destination, 'parameters' | 'namespace'>;

/** Makes URLs from the mappings, for `createLink`, `g:link`, `g:form` and `redirect`. */
export class LinkGenerator extends GroovyObject {
  readonly type: GroovyClass = DEFAULT_LINK_GENERATOR;
  private readonly configuredUrl: string | undefined;
  private reverse: ReverseMappings | null = null;

  constructor(private readonly web: Web) {
    super();
    this.configuredUrl = web.context.settings.text('grails.serverURL');
  }

  get serverUrl(): string {
    return this.configuredUrl ?? `http://${this.web.currentExchange?.header('Host') ?? 'localhost:8080'}`;
  }

  *link(args: NamedArguments): Task<string> {
    const { groovy } = this.web;
    args.refuse('a link', 'plugin', 'event', 'relativeUri');
    const uri = yield* args.text('uri');
    if (uri !== null) {
      const base = /^[a-z][a-z\d+.-]*:/i.test(uri) ? '' : yield* this.base(args);
      const query = yield* queryString(yield* args.entriesOf('params'), groovy);
      return (
        base +
        uri +
        (args.get('params') instanceof GroovyMap ? `${uri.includes('?') ? '&' : '?'}${query}` : '')
      );
    }
    const url = args.get('url');
    if (!(url instanceof GroovyMap) && (yield* groovy.truth(url))) return yield* groovy.text(url);
    const path = yield* this.path(url instanceof GroovyMap ? new NamedArguments(url, groovy) : args);
    return (yield* this.base(args)) + path;
  }

  *resource(args: NamedArguments): Task<string> {
    const parts = [yield* args.text('dir'), yield* args.text('file')].filter(Boolean);
    return (
      (yield* this.base(args)) + [this.web.profile.resourcePath, ...parts].join('/').replace(/\/+/g, '/')
    );
  }

  private *base(args: NamedArguments): Task<string> {
    const base = yield* args.text('base');
    return (
      base || ((yield* args.flag('absolute')) ? this.serverUrl : ((yield* args.text('contextPath')) ?? ''))
    );
  }

  private *path(args: NamedArguments): Task<string> {
    const current = this.web.currentExchange?.handling;
    const parameters = yield* args.entriesOf('params');
    const place = (yield* args.isTrue('resource'))
      ? yield* this.resourcePlace(args, parameters)
      : yield* this.place(args);
    if (args.get('id') !== null) parameters.set('id', args.get('id'));
    const { controller } = place;
    const staysInNamespace = this.web.profile.linksKeepNamespace && controller === current?.controllerName;
    const namespace = (yield* args.text('namespace')) ?? (staysInNamespace ? current.namespace : null);
    const action =
      place.action || (this.web.controllers.find(controller, null, namespace)?.defaultAction ?? null);
    const destination = { ...place, action, namespace, parameters: [...parameters.keys()] };

    this.reverse ??= new ReverseMappings(this.web.router.mappings);
    const mapping =
      this.reverse.named((yield* args.text('mapping')) ?? '') ??
      this.reverse.find(destination) ??
      (place.action ? undefined : this.reverse.find({ ...destination, action: null }));
    for (const [name, value] of Object.entries({ controller, action, namespace }))
      if (value) parameters.set(name, value);
    const path = yield* this.fill(mapping, parameters);
    const query = yield* queryString(
      [...parameters].filter(([name]) => !ROUTING.includes(name)),
      this.web.groovy,
    );
    const fragment = yield* args.text('fragment');
    return path + (query && `?${query}`) + (fragment === null ? '' : `#${encodeFormValue(fragment)}`);
  }

  private *place(args: NamedArguments): Task<Place> {
    const exchange = this.web.currentExchange;
    return {
      controller: (yield* args.text('controller')) ?? exchange?.handling.controllerName ?? null,
      action: yield* args.text('action'),
      method: (yield* args.text('method')) ?? exchange?.method ?? ANY_METHOD,
    };
  }

  /** A `resource` is a domain object, its class, or names such as `book/review`. */
  private *resourcePlace(args: NamedArguments, parameters: Map<string, Value>): Task<Place> {
    const { groovy, domain } = this.web;
    const resource = args.get('resource');
    const entity = domain.entityOf(classOf(resource));
    if (entity && args.get('id') === null) args.set('id', yield* groovy.getProperty(resource, 'id'));
    const type = entity?.type ?? (resource instanceof GroovyClass ? resource : classOf(resource));
    const names = isText(resource)
      ? (yield* groovy.text(resource)).split('/')
      : [decapitalize(type.simpleName)];
    for (const owner of names.slice(0, -1))
      if (args.get(`${owner}Id`)) parameters.set(`${owner}Id`, args.take(`${owner}Id`));

    const place = {
      ...(yield* this.place(args)),
      controller: (yield* args.text('controller')) ?? names.at(-1) ?? null,
    };
    if (place.action)
      return args.has('method') ? place : { ...place, method: RESOURCE_METHODS.get(place.action) ?? 'GET' };
    if (!args.has('method')) return place;
    const method = place.method.toUpperCase();
    const reading = args.get('id') === null ? 'index' : 'show';
    return {
      ...place,
      method,
      action: [...RESOURCE_METHODS].find(([, other]) => other === method)?.[0] ?? reading,
    };
  }

  /** Takes the parameters that go into the path out of the map. */
  private *fill(mapping: UrlMapping | undefined, parameters: Map<string, Value>): Task<string> {
    const { groovy } = this.web;
    const texts: (string | null)[] = [];
    for (const name of mapping?.variables.map((variable) => variable.name) ?? [
      'controller',
      'action',
      'id',
    ]) {
      // A path ends at its first gap, so an id with no action before it goes into the query.
      const staysInQuery =
        name === 'format' ? mapping?.linksExtension === false : mapping && texts.includes(null);
      texts.push(staysInQuery ? null : yield* optionalText(parameters.get(name), groovy));
      if (!staysInQuery) parameters.delete(name);
    }
    if (!mapping) return texts.map((text) => (text === null ? '' : `/${encodeFormValue(text)}`)).join('');
    const inPath = mapping.variables.slice(0, mapping.pattern.hasExtension ? -2 : undefined);
    const missing = inPath.find((variable, index) => !variable.nullable && texts[index] === null);
    if (!missing) return mapping.pattern.fill(texts);
    const problem = `Parameter [${missing.name}] is required, but was not specified!`;
    throw groovy.error(
      webExceptions.UrlMapping,
      `Unable to create URL for mapping [${mapping.pattern.text}]. ${problem}`,
    );
  }
}

export const LINK_GENERATOR = defineInterface('grails.web.mapping.LinkGenerator');

const DEFAULT_LINK_GENERATOR: GroovyClass = defineClass<LinkGenerator>({
  name: 'org.grails.web.mapping.DefaultLinkGenerator',
  implements: [LINK_GENERATOR],
  methods: typed<LinkGenerator>()({
    'link(Map, String?)': (links, [args], groovy) => links.link(new NamedArguments(args, groovy)),
    'resource(Map)': (links, [args], groovy) => links.resource(new NamedArguments(args, groovy)),
    'getServerBaseURL()': (links) => links.serverUrl,
    'getContextPath()': () => '',
  }),
});

import {
  Closure,
  defineClass,
  GroovyClass,
  GroovyMap,
  GroovyObject,
  typed,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import {
  ConstrainedProperty,
  optionalText,
  runConstraintsBlock,
  type Validation,
} from '../../validation/index.ts';
import { textKeyed } from '../named-arguments.ts';
import { resourceRoutes } from './resource-routes.ts';
import { ANY_METHOD, type StatusMapping, type Target, type UrlMapping } from './url-mapping.ts';
import { OPTIONAL_EXTENSION as FORMAT, patternOf, WILDCARD } from './url-pattern.ts';

const METHODS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'];
const KEYWORDS = [
  'controller',
  'action',
  'namespace',
  'view',
  'uri',
  'redirect',
  'method',
  'exception',
  'parseRequest',
];

/** A mapping while its block runs, which may set more of it or nest other mappings in it. */
interface Draft {
  readonly url: string;
  readonly variables: ConstrainedProperty[];
  readonly settings: Map<string, Value>;
  readonly parameters: Map<string, Value>;
  readonly kind: 'mapping' | 'group' | 'single' | 'resources';
}

/** Stands for a mapping in `name archive: "/blog"(…)` and in `post "/subscribe"(…)`. */
class MappingHandle extends GroovyObject {
  readonly type: GroovyClass = MAPPING_HANDLE;

  constructor(readonly mapping: UrlMapping) {
    super();
  }
}

/** The delegate of the `mappings` block of `UrlMappings`. */
export class MappingsBuilder extends GroovyObject {
  readonly type: GroovyClass = MAPPINGS_BUILDER;
  readonly mappings: UrlMapping[] = [];
  readonly statusMappings: StatusMapping[] = [];
  private readonly drafts: Draft[] = [];
  /** The variables that the URL being written has named so far. */
  private readonly named: ConstrainedProperty[] = [];
  private inCollection: boolean = false;

  constructor(
    private readonly groovy: Groovy,
    private readonly validation: Validation,
  ) {
    super();
  }

  /** Outside a mapping's own block, reading `$name` declares a variable. */
  read(name: string): Value | undefined {
    const draft = this.drafts.at(-1);
    if (draft?.kind === 'mapping') return draft.settings.get(name) ?? draft.parameters.get(name);
    this.named.push(this.variable(name));
    return WILDCARD;
  }

  write(name: string, value: Value): Value {
    this.drafts.at(-1)?.[KEYWORDS.includes(name) ? 'settings' : 'parameters'].set(name, value);
    return null;
  }

  *call(name: string, args: Value[]): Task<Value | undefined> {
    if (name.startsWith('/') || /^\d+$/.test(name)) return yield* this.define(name, args);
    if (!METHODS.includes(name)) return undefined;
    const url = args.find((argument) => !(argument instanceof GroovyMap)) ?? null;
    const handle =
      url instanceof MappingHandle ? url : yield* this.define(yield* this.groovy.text(url), args);
    if (handle instanceof MappingHandle) handle.mapping.method = name.toUpperCase();
    return handle;
  }

  *group(url: string, block: Closure): Task<Value> {
    return yield* this.inside(this.draft(url, new Map(), 'group'), block);
  }

  *nested(block: Closure, inCollection: boolean): Task<Value> {
    const before = this.inCollection;
    this.inCollection = inCollection;
    yield* this.groovy.callWithDelegate(block, this);
    this.inCollection = before;
    return null;
  }

  *constraints(block: Closure): Task<Value> {
    const variables = this.drafts.at(-1)?.variables ?? [];
    function* constrain(name: string, constraints: GroovyMap): Task<boolean> {
      const variable = variables.find((candidate) => candidate.name === name);
      for (const { key, value } of constraints.entries())
        if (variable?.supports(String(key))) variable.apply(String(key), value);
      return variable !== undefined;
    }
    yield* runConstraintsBlock(block, null, { constrain }, this.groovy);
    return null;
  }

  *define(url: string, args: Value[]): Task<Value> {
    const { groovy } = this;
    const at = groovy.position;
    const settings = yield* textKeyed(args.find((argument) => argument instanceof GroovyMap) ?? null, groovy);
    const unbuilt = ['plugin', 'version'].find((name) => settings.has(name));
    if (unbuilt) throw groovy.unsupported(`\`${unbuilt}\` in a URL mapping`);
    const resource = settings.get('resources') ?? settings.get('single') ?? settings.get('resource');
    if (resource) settings.set('controller', resource);
    const draft = this.draft(
      url,
      settings,
      settings.has('resources') ? 'resources' : resource ? 'single' : 'mapping',
    );
    yield* this.inside(draft, args.at(-1));
    const target = this.targetOf(draft, at);
    if (resource) return this.addResource(draft, target);
    if (/^\d+$/.test(url)) {
      const exception = settings.get('exception');
      this.statusMappings.push({
        ...target,
        status: Number(url),
        exception: exception instanceof GroovyClass ? exception : null,
      });
      return null;
    }
    const method = (yield* optionalText(settings.get('method'), groovy))?.toUpperCase() ?? ANY_METHOD;
    return new MappingHandle(this.add(draft.url, draft.variables, target, method));
  }

  /** The mapping that Grails assumes when the application has none. */
  *defineDefault(): Task<void> {
    const [controller, action, id, format] = ['controller', 'action', 'id', 'format'].map((name) =>
      this.read(name),
    );
    yield* this.define(`/${String(controller)}/${String(action)}?/${String(id)}?(.${String(format)})?`, []);
  }

  private draft(url: string, settings: Map<string, Value>, kind: Draft['kind']): Draft {
    const parent = this.drafts.at(-1);
    const isMember = parent?.kind === 'resources' && !this.inCollection;
    const ownerId = isMember ? [this.variable(`${String(parent.settings.get('controller'))}Id`)] : [];
    const prefix = parent ? parent.url + (isMember ? `/${WILDCARD}` : '') : '';
    const variables = [...(parent?.variables ?? []), ...ownerId, ...this.named.splice(0)];
    return {
      url: prefix + (parent && url === '/' ? '' : url),
      variables,
      settings,
      parameters: new Map(),
      kind,
    };
  }

  private *inside(draft: Draft, block: Value | undefined): Task<Value> {
    this.drafts.push(draft);
    if (block instanceof Closure) yield* this.nested(block, false);
    this.drafts.pop();
    return null;
  }

  private targetOf({ settings, parameters }: Draft, at: Target['at']): Target {
    const get = (name: string): Value => settings.get(name) ?? null;
    const controller = get('controller') ?? this.drafts[0]?.settings.get('controller') ?? null;
    const view = get('action') === null ? get('view') : null;
    return {
      controller,
      action: get('action'),
      namespace: get('namespace'),
      view,
      uri: get('uri'),
      redirect: get('redirect'),
      parameters,
      at,
    };
  }

  private addResource({ url, variables, settings, kind }: Draft, target: Target): null {
    for (const { action, method, hasId, ending } of resourceRoutes(kind === 'single', settings)) {
      const id = hasId ? [this.variable('id')] : [];
      const format = ending === FORMAT ? [this.variable('format')] : [];
      this.add(
        url + (id.length ? `/${WILDCARD}` : '') + ending,
        [...variables, ...id, ...format],
        { ...target, action },
        method,
        false,
      );
    }
    return null;
  }

  private add(
    url: string,
    variables: readonly ConstrainedProperty[],
    target: Target,
    method: string,
    linksExtension: boolean = true,
  ): UrlMapping {
    const pattern = patternOf(url);
    for (const [index, isOptional] of pattern.optional.entries())
      if (isOptional) variables[index]?.apply('nullable', true);
    const mapping = { pattern, variables, linksExtension, method, name: null, ...target };
    this.mappings.push(mapping);
    return mapping;
  }

  private variable(name: string): ConstrainedProperty {
    return new ConstrainedProperty(this.validation, MAPPING_HANDLE, name, types.String, this.groovy.position);
  }
}

const MAPPING_HANDLE: GroovyClass = defineClass({ name: 'grails.web.mapping.UrlMapping' });

const MAPPINGS_BUILDER: GroovyClass = defineClass<MappingsBuilder>({
  name: 'org.grails.web.mapping.UrlMappingBuilder',
  methods: typed<MappingsBuilder>()({
    'group(String, Closure)': (builder, [url, block]) => builder.group(url, block),
    'collection(Closure)': (builder, [block]) => builder.nested(block, true),
    'members(Closure)': (builder, [block]) => builder.nested(block, false),
    'constraints(Closure)': (builder, [block]) => builder.constraints(block),
    'name(Map)'(_, [names]) {
      for (const { key, value } of names.entries())
        if (value instanceof MappingHandle) value.mapping.name = String(key);
      return null;
    },
  }),
  methodMissing: (builder, name, args) => builder.call(name, args),
  propertyMissing: (builder, name) => builder.read(name),
  setPropertyMissing: (builder, name, value) => builder.write(name, value),
  unsupported: ['getGrailsApplication', 'getApplicationContext', 'getServletContext'],
});

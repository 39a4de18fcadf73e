import {
  Closure,
  defineClass,
  GroovyMap,
  GroovyObject,
  type GroovyClass,
  type Task,
  Throwable,
  type Value,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { matchesAntPath } from '../urls/ant-path.ts';
import type { Web } from '../web.ts';
import { RESPONDER } from './controller-api.ts';
import type { Around } from './interceptors.ts';

const HOOKS = ['before', 'after', 'afterView'];

/** One filter of Grails 2, such as `login(controller: 'book') { before = { … } }`. */
class Filter extends GroovyObject implements Around {
  readonly type: GroovyClass = FILTER;
  readonly hooks: Map<string, Value> = new Map();

  constructor(
    private readonly web: Web,
    private readonly scope: NamedArguments,
  ) {
    super();
    scope.refuse('a filter', 'find');
  }

  *matches({ path, handling }: Exchange): Task<boolean> {
    const { scope } = this;
    const action = handling.actionName ?? handling.controllerClass?.defaultAction ?? null;
    const [uri, excludedUri] = [yield* scope.text('uri'), yield* scope.text('uriExclude')];
    let isMatch =
      (uri === null || matchesAntPath(uri, path)) &&
      !(excludedUri !== null && matchesAntPath(excludedUri, path));
    for (const [key, name] of uri === null
      ? Object.entries({ controller: handling.controllerName, action })
      : []) {
      isMatch &&= ((yield* this.fits(key, name)) ?? true) && !(yield* this.fits(`${key}Exclude`, name));
    }
    return isMatch !== (yield* scope.flag('invert'));
  }

  *before(): Task<boolean> {
    return (yield* this.run('before', null)) !== false;
  }

  *after({ modelAndView }: Exchange): Task<boolean> {
    yield* this.run('after', modelAndView?.model ?? null);
    return true;
  }

  afterView(failure: Throwable | null): Task<Value> {
    return this.run('afterView', failure && this.asActionFailure(failure));
  }

  private asActionFailure(cause: Throwable): Throwable {
    const { actionName, controllerClass } = this.web.exchange.handling;
    const subject = `action [${actionName}] of controller [${controllerClass?.type.name}]`;
    const message = `Executing ${subject}  caused exception: Runtime error executing action`;
    return Object.assign(new Throwable(this.web.profile.exceptions.ControllerExecution), { message, cause });
  }

  private *fits(key: string, name: string | null): Task<boolean | undefined> {
    const pattern = yield* this.scope.text(key);
    if (pattern === null) return undefined;
    const expression = (yield* this.scope.flag('regex'))
      ? pattern
      : pattern.replaceAll('.', '\\.').replaceAll('*', '.*');
    return (yield* this.web.groovy.invoke(name ?? '', 'matches', [expression])) === true;
  }

  private *run(hook: string, argument: Value): Task<Value> {
    const closure = this.hooks.get(hook);
    if (!(closure instanceof Closure)) return null;
    return yield* this.web.groovy.callWithDelegate(
      closure,
      this,
      closure.parameterCount > 0 ? [argument] : [],
    );
  }
}

const FILTER: GroovyClass = defineClass<Filter>({
  name: 'org.codehaus.groovy.grails.plugins.web.filters.FilterConfig',
  implements: [RESPONDER],
  setPropertyMissing: (filter, name, value) => {
    if (!HOOKS.includes(name)) return undefined;
    filter.hooks.set(name, value);
    return null;
  },
});

class FiltersBuilder extends GroovyObject {
  readonly type: GroovyClass = FILTERS_BUILDER;
  readonly filters: Filter[] = [];

  constructor(readonly web: Web) {
    super();
  }
}

const FILTERS_BUILDER: GroovyClass = defineClass<FiltersBuilder>({
  name: 'org.codehaus.groovy.grails.plugins.web.filters.FiltersLoader',
  methodMissing({ web, filters }, _, args, groovy) {
    const [scope, block] = [args[0], args.at(-1)];
    if (!(block instanceof Closure)) return undefined;
    const filter = new Filter(
      web,
      new NamedArguments(scope instanceof GroovyMap ? scope : new GroovyMap(), groovy),
    );
    filters.push(filter);
    return groovy.callWithDelegate(block, filter);
  },
});

/** The filters of the application's `…Filters` classes, in the order in which they are written. */
export function* createFilters(web: Web, classes: readonly GroovyClass[]): Task<Around[]> {
  const { groovy, context } = web;
  const builder = new FiltersBuilder(web);
  for (const type of classes) {
    const dependency = type.findField('dependsOn');
    if (dependency) throw Halt.unsupported('`dependsOn` in a filters class', dependency.at);
    context.beans.define(type.name, type);
    const block = yield* groovy.getProperty((yield* context.beans.get(type.name)) ?? null, 'filters');
    if (block instanceof Closure) yield* groovy.callWithDelegate(block, builder);
  }
  return builder.filters;
}

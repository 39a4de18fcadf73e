import { ORDERED } from '../../binding/index.ts';
import {
  classOf,
  Closure,
  decapitalize,
  defineClass,
  defineInterface,
  GroovyMap,
  GroovyObject,
  typed,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { matchesAntPath } from '../urls/ant-path.ts';
import type { Web } from '../web.ts';
import { RESPONDER } from './controller-api.ts';
import { ModelAndView } from './model-and-view.ts';

/** Code that runs around an action. `before` and `after` stop what follows by giving false. */
export interface Around {
  matches(exchange: Exchange): Task<boolean>;
  before(): Task<boolean>;
  after(exchange: Exchange): Task<boolean>;
  afterView(failure: Throwable | null): Task<Value>;
}

export const INTERCEPTOR = defineInterface('grails.artefact.Interceptor', { extends: [RESPONDER, ORDERED] });

/** What `match(…)` and `matchAll()` return. */
class Matcher extends GroovyObject {
  readonly type: GroovyClass = MATCHER;
  readonly exclusions: Value[] = [];

  constructor(readonly criteria: GroovyMap) {
    super();
  }
}

const MATCHER: GroovyClass = defineClass<Matcher>({
  name: 'grails.interceptors.Matcher',
  methods: {
    'excludes|except(Object)'(matcher, [exclusion = null]) {
      matcher.exclusions.push(exclusion);
      return matcher;
    },
  },
});

/** Turns the application's `…Interceptor` classes into code that runs around actions. */
export class Interceptors {
  private readonly matchers: Map<Value, Matcher[]> = new Map();
  private readonly orders: Map<Value, number> = new Map();

  constructor(private readonly web: Web) {
    const modelAndView = (): ModelAndView => (web.exchange.modelAndView ??= new ModelAndView(null));
    web.groovy.extend(INTERCEPTOR, {
      methods: typed<Value>()({
        'match(Map)': (self, [criteria]) => this.addMatcher(self, criteria),
        'matchAll()': (self) => this.addMatcher(self, new GroovyMap()),
        'getOrder()': (self) => this.orders.get(self) ?? 0,
        'setOrder(int)': (self, [order]) => {
          this.orders.set(self, order);
          return null;
        },
        'before|after()': () => true,
        'afterView()': () => null,
        'getThrowable()': () => web.exchange.failure,
        'getModel()': () => web.exchange.modelAndView?.model ?? null,
        'setModel(Map)': (_, [model]) => modelAndView().addAll(model) ?? null,
        'getView()': () => web.exchange.modelAndView?.view ?? null,
        'setView(String | null)': (_, [view]) => (modelAndView().view = view),
      }),
    });
  }

  /** In the order in which their `before` runs. */
  *create(classes: readonly GroovyClass[]): Task<Around[]> {
    const { groovy, context } = this.web;
    const ordered: [number, Around][] = [];
    for (const type of classes) groovy.addInterface(type, INTERCEPTOR);
    for (const type of classes.filter(({ isAbstract }) => !isAbstract)) {
      const name = decapitalize(type.simpleName);
      context.beans.define(name, type);
      const instance = (yield* context.beans.get(name)) ?? null;
      ordered.push([Number(yield* groovy.getProperty(instance, 'order')), this.adapt(instance)]);
    }
    return ordered.sort(([left], [right]) => left - right).map(([, around]) => around);
  }

  private addMatcher(interceptor: Value, criteria: GroovyMap): Matcher {
    const matcher = new Matcher(criteria);
    this.matchers.set(interceptor, [...(this.matchers.get(interceptor) ?? []), matcher]);
    return matcher;
  }

  private adapt(instance: Value): Around {
    const { groovy } = this.web;
    function* ask(method: string): Task<boolean> {
      return yield* groovy.truth(yield* groovy.invoke(instance, method));
    }
    return {
      matches: (exchange) => this.matches(instance, exchange),
      before: () => ask('before'),
      after: () => ask('after'),
      afterView: () => groovy.invoke(instance, 'afterView'),
    };
  }

  /** One that names nothing matches the controller of its own name. */
  private *matches(instance: Value, exchange: Exchange): Task<boolean> {
    const { groovy } = this.web;
    const matchers = this.matchers.get(instance);
    if (!matchers)
      return (
        exchange.handling.controllerName ===
        decapitalize(classOf(instance).simpleName.replace(/Interceptor$/, ''))
      );
    for (const { criteria, exclusions } of matchers) {
      let isMatch = yield* this.fits(criteria, exchange);
      for (const exclusion of exclusions) {
        if (exclusion instanceof Closure) isMatch &&= !(yield* groovy.truth(yield* groovy.call(exclusion)));
        else if (exclusion instanceof GroovyMap) isMatch &&= !(yield* this.fits(exclusion, exchange));
      }
      if (isMatch) return true;
    }
    return false;
  }

  private *fits(criteria: GroovyMap, { path, method, handling }: Exchange): Task<boolean> {
    const { groovy } = this.web;
    const args = new NamedArguments(criteria, groovy);
    const uri = yield* args.text('uri');
    if (uri) return matchesAntPath(uri, path);
    const actual = {
      controller: handling.controllerName,
      action: handling.actionName,
      namespace: handling.namespace,
      method,
    };
    for (const [name, value] of Object.entries(actual)) {
      const pattern = yield* args.text(name);
      if (pattern && pattern !== '*' && !(yield* groovy.invoke(value ?? '', 'matches', [pattern])))
        return false;
    }
    return true;
  }
}

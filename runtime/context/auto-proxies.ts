import {
  isInstance,
  type DeclaredMethod,
  type GroovyClass,
  type MethodWrapper,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import { addProxyLayer, proxiedMethods, standBehindProxy, type ProxyProfile } from './class-proxies.ts';
import {
  ADVISOR,
  Advisor,
  AUTO_PROXY_CREATOR,
  AutoProxyCreator,
  Invocation,
  matchesAny,
  METHOD_INTERCEPTOR,
  throughProxy,
} from './method-advice.ts';
import type { RunContext } from './run-context.ts';

export interface AdviceProfile extends ProxyProfile {
  /** Whether an advisor that is a bean applies to all beans, besides those for which a proxy creator names it. */
  readonly advisorsReachEveryBean: boolean;
}

/** What puts the transactions before a service: a factory that holds it as an inner bean, or Spring's advisor. */
export type ServiceProxy = 'factory' | 'advisor';

interface Reach {
  readonly isNamed?: (beanName: string) => boolean;
  readonly hidesArguments?: boolean;
}

/** Puts method interceptors around beans. Make it before any bean, so that it learns their names. */
export class AutoProxies {
  private readonly beanNames: Map<Value, string> = new Map();

  constructor(
    private readonly context: RunContext,
    private readonly profile: AdviceProfile,
    private readonly serviceProxies: ReadonlyMap<GroovyClass, ServiceProxy | null>,
  ) {
    context.beans.onCreate((name, instance) => this.remember(name, instance));
  }

  /** Call it once the transactions are in place, since the advice goes outside them. */
  *start(classes: readonly GroovyClass[], controllers: readonly GroovyClass[]): Task<void> {
    const everywhere = this.profile.advisorsReachEveryBean ? yield* this.advisorBeans() : [];
    const reached = classes.filter(
      (type) =>
        this.context.beans.namesOfType(type).length > 0 &&
        !type.isSubclassOf(METHOD_INTERCEPTOR) &&
        proxiedMethods(type).some((method) => adviceFor(method, everywhere).length > 0),
    );
    for (const type of reached.filter((each) => this.serviceProxies.get(each))) {
      // A factory's inner bean is advised too, inside the transaction.
      for (const method of proxiedMethods(type))
        addProxyLayer(type, method, 'inside', this.wrapper(method, everywhere));
    }
    yield* this.startCreators(classes);
    for (const type of reached.filter((each) => this.serviceProxies.get(each) !== 'advisor')) {
      standBehindProxy(type, this.context, this.profile);
      // Grails calls an action through a method with no parameters, which binds them inside the proxy.
      const hidesArguments = controllers.includes(type);
      for (const method of proxiedMethods(type))
        addProxyLayer(type, method, 'outside', this.wrapper(method, everywhere, { hidesArguments }));
    }
  }

  private *advisorBeans(): Task<Advisor[]> {
    const advisors: Advisor[] = [];
    for (const name of this.context.beans.namesOfType(ADVISOR)) {
      const advisor = yield* this.advisorNamed(name);
      if (advisor.methodNames.some((pattern) => pattern.includes('*'))) {
        const what = `the pattern of \`${name}\`, which this Grails would also apply to its own beans,`;
        throw Halt.unsupported(what, this.context.groovy.classOf(advisor.advice).at);
      }
      advisors.push(advisor);
    }
    return advisors;
  }

  private *startCreators(classes: readonly GroovyClass[]): Task<void> {
    const { beans } = this.context;
    for (const creator of yield* beans.all(AUTO_PROXY_CREATOR)) {
      if (!(creator instanceof AutoProxyCreator)) continue;
      const advisors: Advisor[] = [];
      for (const name of creator.interceptorNames) advisors.push(yield* this.advisorNamed(name));
      const isNamed = (name: string): boolean => matchesAny(creator.beanNames, name);
      const proxied = classes.filter((type) => beans.namesOfType(type).some(isNamed));
      for (const type of proxied) {
        if (!creator.proxiesClasses)
          throw Halt.unsupported('a `BeanNameAutoProxyCreator` without `proxyTargetClass = true`', type.at);
        standBehindProxy(type, this.context, this.profile, isNamed);
        for (const method of proxiedMethods(type))
          addProxyLayer(type, method, 'outside', this.wrapper(method, advisors, { isNamed }));
      }
    }
  }

  private *remember(name: string, instance: Value): Task<Value> {
    this.beanNames.set(instance, name);
    return instance;
  }

  private *advisorNamed(name: string): Task<Advisor> {
    const { beans, groovy, recorder } = this.context;
    const bean = yield* beans.get(name);
    if (bean === undefined) throw Halt.startup(`No bean named '${name}' is available.`, groovy.position);
    const advisor = bean instanceof Advisor ? bean : new Advisor(bean, ['*']);
    const { at, simpleName } = groovy.classOf(advisor.advice);
    if (!isInstance(advisor.advice, METHOD_INTERCEPTOR))
      throw Halt.unsupported(`advice that is no \`MethodInterceptor\`, as in \`${name}\``, at);
    if (matchesAny(advisor.methodNames, 'getMetaClass')) {
      const text = `On a JVM, ${simpleName} would also be called for getMetaClass, getProperty and the like. Here it sees only declared methods.`;
      recorder.record('log', { level: 'warn', text }, { at });
    }
    return advisor;
  }

  private wrapper(
    method: DeclaredMethod,
    advisors: readonly Advisor[],
    { isNamed = () => true, hidesArguments = false }: Reach = {},
  ): MethodWrapper {
    const { groovy } = this.context;
    const interceptors = adviceFor(method, advisors);
    return (self, args, proceed) => {
      const name = this.beanNames.get(self);
      if (name === undefined || groovy.callStack.isSelfCall(self) || !isNamed(name)) return proceed();
      const call = new Invocation(self, method, hidesArguments ? [] : args, interceptors, proceed);
      return throughProxy(method, call.proceed(groovy), groovy);
    };
  }
}

function adviceFor({ name }: DeclaredMethod, advisors: readonly Advisor[]): Value[] {
  return advisors.filter(({ methodNames }) => matchesAny(methodNames, name)).map(({ advice }) => advice);
}

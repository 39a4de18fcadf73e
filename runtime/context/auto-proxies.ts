import { isInstance, type DeclaredMethod, type GroovyClass, type Task, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import {
  Advisor,
  AUTO_PROXY_CREATOR,
  AutoProxyCreator,
  Invocation,
  matchesAny,
  METHOD_INTERCEPTOR,
  throughProxy,
} from './method-advice.ts';
import type { RunContext } from './run-context.ts';

/** Does the work of each `BeanNameAutoProxyCreator`. Make it before any bean, so that it learns their names. */
export class AutoProxies {
  private readonly beanNames: Map<Value, string> = new Map();

  constructor(private readonly context: RunContext) {
    context.beans.onCreate((name, instance) => this.remember(name, instance));
  }

  /** Call it once the transactions are in place, since the advice goes outside them. */
  *start(classes: readonly GroovyClass[]): Task<void> {
    const { beans } = this.context;
    for (const creator of yield* beans.all(AUTO_PROXY_CREATOR)) {
      if (!(creator instanceof AutoProxyCreator)) continue;
      const advisors: Advisor[] = [];
      for (const name of creator.interceptorNames) advisors.push(yield* this.advisorNamed(name));
      const proxied = classes.filter((type) =>
        beans.namesOfType(type).some((name) => matchesAny(creator.beanNames, name)),
      );
      for (const type of proxied) {
        if (!creator.proxiesClasses)
          throw Halt.unsupported('a `BeanNameAutoProxyCreator` without `proxyTargetClass = true`', type.at);
        for (const method of type.methods.filter(isAdvisable)) this.advise(method, creator, advisors);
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

  private advise(method: DeclaredMethod, creator: AutoProxyCreator, advisors: readonly Advisor[]): void {
    const { groovy } = this.context;
    const interceptors = advisors
      .filter(({ methodNames }) => matchesAny(methodNames, method.name))
      .map(({ advice }) => advice);
    groovy.around(method, (self, args, proceed) => {
      const name = this.beanNames.get(self);
      const caller = groovy.callStack.calls.at(-1)?.className.replace(/\$.*/, '');
      const isSelfCall = groovy.classOf(self).ancestry.some((type) => type.name === caller);
      if (name === undefined || isSelfCall || !matchesAny(creator.beanNames, name)) return proceed();
      return throughProxy(
        method,
        new Invocation(self, method, args, interceptors, proceed).proceed(groovy),
        groovy,
      );
    });
  }
}

function isAdvisable({ isStatic, modifiers }: DeclaredMethod): boolean {
  return !isStatic && !modifiers.has('private') && !modifiers.has('final');
}

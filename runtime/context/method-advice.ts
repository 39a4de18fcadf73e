import {
  annotationOn,
  defineClass,
  defineInterface,
  GroovyArray,
  GroovyCollection,
  GroovyObject,
  isInstance,
  Thrown,
  typed,
  types,
  type DeclaredMethod,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';

// The classes of Spring AOP that an application names. `auto-proxies.ts` puts them to work.

export const METHOD_INTERCEPTOR = defineInterface('org.aopalliance.intercept.MethodInterceptor', {
  abstractMethods: ['invoke'],
});

/** Spring converts one text, a text with commas, or a list. */
function* namesIn(value: Value, groovy: Groovy): Task<string[]> {
  const names: string[] = [];
  for (const item of value instanceof GroovyCollection ? value.items : [value])
    names.push(...(yield* groovy.text(item)).split(',').map((name) => name.trim()));
  return names;
}

/** A pattern may have a `*` at either end, or anywhere between. */
export function matchesAny(patterns: readonly string[], name: string): boolean {
  return patterns.some((pattern) => {
    const [first = '', ...rest] = pattern.split('*');
    const last = rest.pop();
    if (last === undefined) return name === first;
    let index = name.startsWith(first) ? first.length : -1;
    for (const part of rest) {
      const found = index < 0 ? -1 : name.indexOf(part, index);
      index = found < 0 ? -1 : found + part.length;
    }
    return index >= 0 && name.slice(index).endsWith(last);
  });
}

/** An interceptor, and the methods that it is for. */
export class Advisor extends GroovyObject {
  readonly type: GroovyClass = ADVISOR;

  constructor(
    public advice: Value = null,
    public methodNames: readonly string[] = [],
  ) {
    super();
  }
}

export const ADVISOR: GroovyClass = defineClass<Advisor>({
  name: 'org.springframework.aop.support.NameMatchMethodPointcutAdvisor',
  construct: ([advice]) => new Advisor(advice),
  methods: typed<Advisor>()({
    'setAdvice(Object)'(advisor, [advice]) {
      advisor.advice = advice;
      return null;
    },
    *'setMappedName|setMappedNames(Object)'(advisor, [names], groovy) {
      advisor.methodNames = yield* namesIn(names, groovy);
      return null;
    },
  }),
  unsupported: ['setOrder', 'setClassFilter', 'addMethodName'],
});

export class AutoProxyCreator extends GroovyObject {
  readonly type: GroovyClass = AUTO_PROXY_CREATOR;
  beanNames: readonly string[] = [];
  interceptorNames: readonly string[] = [];
  proxiesClasses: boolean = false;
}

export const AUTO_PROXY_CREATOR: GroovyClass = defineClass<AutoProxyCreator>({
  name: 'org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator',
  construct: () => new AutoProxyCreator(),
  methods: typed<AutoProxyCreator>()({
    *'setBeanNames(Object)'(creator, [names], groovy) {
      creator.beanNames = yield* namesIn(names, groovy);
      return null;
    },
    *'setInterceptorNames(Object)'(creator, [names], groovy) {
      creator.interceptorNames = yield* namesIn(names, groovy);
      return null;
    },
    'setProxyTargetClass(boolean)'(creator, [proxiesClasses]) {
      creator.proxiesClasses = proxiesClasses;
      return null;
    },
  }),
  unsupported: ['setOrder', 'setExposeProxy', 'setFrozen', 'setOptimize'],
});

class ReflectedMethod extends GroovyObject {
  readonly type: GroovyClass = REFLECTED_METHOD;

  constructor(readonly method: DeclaredMethod) {
    super();
  }
}

const REFLECTED_METHOD: GroovyClass = defineClass<ReflectedMethod>({
  name: 'java.lang.reflect.Method',
  methods: typed<ReflectedMethod>()({
    'getName()': ({ method }) => method.name,
    'getDeclaringClass()': ({ method }) => method.owner,
    'getParameterCount()': ({ method }) => method.parameters.length,
    'isAnnotationPresent(Class)': ({ method }, [type]) => annotationOn(method, type) !== undefined,
  }),
  unsupported: [
    'invoke',
    'getAnnotation',
    'getAnnotations',
    'getReturnType',
    'getParameterTypes',
    'getModifiers',
  ],
});

const METHOD_INVOCATION = defineInterface('org.aopalliance.intercept.MethodInvocation');

/** One call on its way through the interceptors. */
export class Invocation extends GroovyObject {
  readonly type: GroovyClass = INVOCATION;
  /** As in Spring it only counts up, so a second `proceed()` goes straight to the method. */
  private passed: number = 0;

  constructor(
    readonly target: Value,
    readonly method: DeclaredMethod,
    readonly args: Value[],
    private readonly interceptors: readonly Value[],
    private readonly callMethod: () => Task<Value>,
  ) {
    super();
  }

  proceed(groovy: Groovy): Task<Value> {
    const interceptor = this.interceptors[this.passed++];
    return interceptor ? groovy.invoke(interceptor, 'invoke', [this]) : this.callMethod();
  }
}

const INVOCATION: GroovyClass = defineClass<Invocation>({
  name: 'org.springframework.aop.framework.ReflectiveMethodInvocation',
  implements: [METHOD_INVOCATION],
  methods: typed<Invocation>()({
    'proceed()': (invocation, _, groovy) => invocation.proceed(groovy),
    'getThis()': ({ target }) => target,
    'getMethod()': ({ method }) => new ReflectedMethod(method),
    // The array is the call's own, so that advice can change an argument.
    'getArguments()': ({ args }) => new GroovyArray(types.Object, args),
  }),
  unsupported: ['getProxy', 'getStaticPart', 'invocableClone', 'setArguments'],
});

/** A proxy can throw no checked exception that its method does not declare. */
export function* throughProxy(
  { exceptions }: DeclaredMethod,
  call: Task<Value>,
  groovy: Groovy,
): Task<Value> {
  try {
    return yield* call;
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    const mayPass = [types.RuntimeException, types.Error, ...exceptions].some((type) =>
      isInstance(error.throwable, type),
    );
    throw mayPass ? error : groovy.error(types.UndeclaredThrowableException, null, error.throwable);
  }
}

export const adviceClasses: readonly GroovyClass[] = [
  METHOD_INTERCEPTOR,
  METHOD_INVOCATION,
  ADVISOR,
  AUTO_PROXY_CREATOR,
];

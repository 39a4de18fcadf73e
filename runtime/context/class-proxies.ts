import { Instance, type DeclaredMethod, type GroovyClass, type MethodWrapper } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { RunContext } from './run-context.ts';

export interface ProxyProfile {
  /** Whether `bean.name` reaches the bean even if the property is final, or is only a field. */
  readonly proxiesPassOnProperties: boolean;
}

/** Spring's proxy is a subclass of the bean's class, so it cannot pass on what is final. */
export function standBehindProxy(
  type: GroovyClass,
  { beans, groovy }: Pick<RunContext, 'beans' | 'groovy'>,
  { proxiesPassOnProperties }: ProxyProfile,
  isProxied: (beanName: string) => boolean = () => true,
): void {
  beans.onCreate((name, bean) => {
    if (!(bean instanceof Instance) || bean.type !== type || !isProxied(name)) return bean;
    if (type.isFinal) throw Halt.unsupported('a proxy before a final class', type.at);
    bean.proxy = { passesOnProperties: proxiesPassOnProperties };
    return bean;
  });
  for (const method of type.allMethods()) {
    if (method.isStatic || !method.modifiers.has('final')) continue;
    groovy.around(method, (self, _args, proceed) => {
      if (self instanceof Instance && self.proxy && !groovy.callStack.isSelfCall(self))
        throw groovy.unsupported(
          `calling the final method \`${method.name}\` on a proxy, whose fields are empty,`,
        );
      return proceed();
    });
  }
}

/** What a proxy before this class can stand in for, the inherited methods too. */
export function proxiedMethods(type: GroovyClass): DeclaredMethod[] {
  return type
    .allMethods()
    .filter(({ isStatic, modifiers }) => !isStatic && !modifiers.has('private') && !modifiers.has('final'));
}

const proxyWrappers = new WeakSet<MethodWrapper>();

/**
 * Adds a layer to the proxy before a class, outside or inside those that it has. Other classes may inherit the same
 * method, and their objects pass by.
 */
export function addProxyLayer(
  type: GroovyClass,
  { wrappers }: DeclaredMethod,
  side: 'outside' | 'inside',
  layer: MethodWrapper,
): void {
  const wrapper: MethodWrapper = (self, args, proceed) =>
    self instanceof Instance && self.type === type ? layer(self, args, proceed) : proceed();
  proxyWrappers.add(wrapper);
  const place = side === 'outside' ? 0 : wrappers.findLastIndex((each) => proxyWrappers.has(each)) + 1;
  wrappers.splice(place, 0, wrapper);
}

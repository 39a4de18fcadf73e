import { Instance, type Groovy, type GroovyClass, type Value } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { RunContext } from './run-context.ts';

export interface ProxyProfile {
  /** Whether `bean.name` reaches the bean even if the property is final, or is only a field. */
  readonly proxiesPassOnProperties: boolean;
}

/** A call from a bean to itself does not pass its proxy. */
export function isSelfCall(self: Value, groovy: Groovy): boolean {
  const caller = groovy.callStack.outermostClassName;
  return groovy.classOf(self).ancestry.some((type) => type.name === caller);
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
      if (self instanceof Instance && self.proxy && !isSelfCall(self, groovy))
        throw groovy.unsupported(
          `calling the final method \`${method.name}\` on a proxy, whose fields are empty,`,
        );
      return proceed();
    });
  }
}

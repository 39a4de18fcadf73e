import { classOf } from '../../model/class-of.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Method } from '../../model/members.ts';
import type { Value } from '../../model/value.ts';

/** Inside `use(Category)`, its static methods act as methods of their first parameter. */
export function categoryMethods(category: GroovyClass, receiver: Value, name: string): Method[] {
  return category.ancestry
    .filter((type) => type.superclass !== null)
    .flatMap((type) => type.behaviour.statics.named(name))
    .flatMap((method): Method[] => {
      const [receiverType, ...parameterTypes] = method.parameterTypes ?? [];
      if (!receiverType || !classOf(receiver).isSubclassOf(receiverType.boxed)) return [];
      const run: Method['run'] = (self, args, groovy) => method.run(category, [self, ...args], groovy);
      return [{ name, parameterTypes, isVariadic: method.isVariadic, run }];
    });
}

import { Closure } from '../../model/closure.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Method } from '../../model/members.ts';
import type { Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';

/** Makes an object of an interface or abstract class from a closure, or from a map of closures by method name. */
export function* adapt(source: Closure | GroovyMap, type: GroovyClass, groovy: Groovy): Task<Value> {
  groovy.spend(100);
  const adapter = new GroovyClass(`${type.simpleName}1_groovyProxy`, {
    origin: 'source',
    superclass: type.isInterface ? types.Object : type,
    interfaces: type.isInterface ? [type] : [],
  });
  const required = type.ancestry.flatMap((ancestor) => [...ancestor.abstractMethodNames]);
  const provided = source instanceof GroovyMap ? source.entries().map(({ key }) => String(key)) : [];
  for (const name of new Set([...required, ...provided])) {
    const run: Method['run'] = (_, args) => {
      const body = source instanceof GroovyMap ? source.getText(name) : source;
      if (body === undefined) throw groovy.error(types.UnsupportedOperationException, null);
      return body instanceof Closure ? body.run(args, groovy) : body;
    };
    const inherited = type.ancestry.flatMap((ancestor) => ancestor.behaviour.methods.named(name));
    for (const { parameterTypes, isVariadic } of inherited)
      adapter.behaviour.methods.add({ name, parameterTypes, isVariadic, run });
    adapter.behaviour.methods.add({ name, parameterTypes: null, isVariadic: false, run });
  }
  return yield* groovy.construct(adapter);
}

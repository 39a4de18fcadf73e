import { Closure } from '../../model/closure.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Field } from '../../model/members.ts';
import type { Value } from '../../model/value.ts';

/** From outside, the field `name` of the trait `demo.Named` is `demo_Named__name`. */
export function traitField(type: GroovyClass, name: string): Field | undefined {
  const fields = type.ancestry.filter(({ kind }) => kind === 'trait').flatMap((trait) => trait.fields);
  return fields.find((field) => `${field.owner.name.replaceAll('.', '_')}__${field.name}` === name);
}

export function constantOf(type: GroovyClass, name: string): Value | undefined {
  for (const ancestor of type.ancestry) {
    const constant = ancestor.constants.get(name);
    // Constants are shared by all runs, and a closure's delegate can be set.
    if (constant !== undefined) return constant instanceof Closure ? constant.clone() : constant;
  }
  return undefined;
}

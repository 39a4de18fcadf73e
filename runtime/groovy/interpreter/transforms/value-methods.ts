import { hashOf } from '../../library/objects/hashing.ts';
import { isInstance } from '../../model/class-of.ts';
import { nativeClosure } from '../../model/closure.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { settle, type Task } from '../../model/task.ts';
import { capitalize, decapitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { ClassBuilder } from '../classes/class-builder.ts';
import type { Runtime } from '../runtime.ts';
import { generate, type Options } from './options.ts';

export function addToString({ type, context: { runtime }, node }: ClassBuilder, options: Options): void {
  const isRecord = node.form === 'record';
  generate(type, {
    *'toString()'(self) {
      const fields = options.fieldsOf(type).map((field) => field.name);
      const includes = options.names('includes');
      const getters =
        options.flag('allProperties', true) && !isRecord
          ? pseudoProperties(type).filter((name) => !options.names('excludes')?.includes(name))
          : [];
      const parts: string[] = [];
      for (const name of includes ?? new Set([...fields, ...getters])) {
        const value = yield* valueOf(type, self, name, runtime);
        if (value === null && options.flag('ignoreNulls')) continue;
        const label = isRecord ? `${name}=` : options.flag('includeNames') ? `${name}:` : '';
        parts.push(label + (value === self ? '(this)' : yield* runtime.text(value)));
      }
      if (options.flag('includeSuper')) {
        const above = yield* settle(
          runtime.methods.findAbove(type, self, 'toString', [])?.run(self, [], runtime) ?? null,
        );
        parts.push((options.flag('includeNames') ? 'super:' : '') + (yield* runtime.text(above)));
      }
      const name = options.flag('includePackage', !isRecord)
        ? type.name
        : type.name.slice(type.name.lastIndexOf('.') + 1);
      return isRecord ? `${name}[${parts.join(', ')}]` : `${name}(${parts.join(', ')})`;
    },
  });
}

/** The properties that only a getter makes. */
function pseudoProperties(type: GroovyClass): string[] {
  return type.methods
    .filter(
      (method) =>
        method.parameters.length === 0 &&
        !method.isStatic &&
        !method.modifiers.has('private') &&
        !method.modifiers.has('protected'),
    )
    .flatMap(
      (method) =>
        (method.returnType === types.boolean ? /^(?:get|is)(.+)/ : /^get(.+)/)
          .exec(method.name)
          ?.slice(1)
          .map(decapitalize) ?? [],
    );
}

const HASH_SEED = 127;
const HASH_MULTIPLIER = 59;

export function addEqualsAndHashCode({ type, context: { runtime } }: ClassBuilder, options: Options): void {
  const names = (): string[] =>
    options.names('includes') ?? options.fieldsOf(type).map((field) => field.name);
  const inherited = (self: Value, name: string, args: Value[]): Task<Value> =>
    settle(runtime.methods.findAbove(type, self, name, args)?.run(self, args, runtime) ?? null);
  generate(type, {
    'canEqual(Object)': (_, [other = null]) => isInstance(other, type),
    *'equals(Object)'(self, [other = null]) {
      if (self === other) return true;
      if (!isInstance(other, type) || !(yield* runtime.invoke(other, 'canEqual', [self]))) return false;
      for (const name of names()) {
        if (
          !(yield* runtime.equals(
            yield* valueOf(type, self, name, runtime),
            yield* valueOf(type, other, name, runtime),
          ))
        )
          return false;
      }
      return !options.flag('callSuper') || (yield* inherited(self, 'equals', [other]));
    },
    *'hashCode()'(self) {
      const values: Value[] = [];
      for (const name of names()) values.push(yield* valueOf(type, self, name, runtime));
      if (options.flag('callSuper')) values.push(yield* inherited(self, 'hashCode', []));
      let hash = HASH_SEED;
      for (const value of values) {
        if (value === self) continue;
        const part = typeof value === 'boolean' ? (value ? 79 : 97) : yield* settle(hashOf(value, runtime));
        hash = (Math.imul(HASH_MULTIPLIER, hash) + part) | 0;
      }
      return hash;
    },
  });
}

export function addSortable({ type, context: { runtime } }: ClassBuilder, options: Options): void {
  runtime.addInterface(type, types.Comparable);
  const sign = options.flag('reversed') ? -1 : 1;
  const compareBy = (names: string[], left: Value, right: Value): Task<Value> =>
    (function* () {
      for (const name of names) {
        const result = yield* runtime.compare(
          yield* runtime.getProperty(left, name),
          yield* runtime.getProperty(right, name),
        );
        if (result !== 0) return sign * result;
      }
      return 0;
    })();
  const names = options.fieldsOf(type).map((field) => field.name);
  generate(type, { 'compareTo(Object)': (self, [other = null]) => compareBy(names, self, other) });
  for (const name of names) {
    const comparator = nativeClosure(([left = null, right = null]) => compareBy([name], left, right), 2);
    generate(
      type,
      { [`comparatorBy${capitalize(name)}()`]: () => runtime.cast(comparator, types.Comparator) },
      type.behaviour.statics,
    );
  }
}

/** Generated code reads a private field as its own class does, and anything else through the getter. */
function* valueOf(type: GroovyClass, object: Value, name: string, runtime: Runtime): Task<Value> {
  const field = type.findField(name);
  return yield* settle(
    field && !field.isProperty ? runtime.fields.read(object, field) : runtime.getProperty(object, name),
  );
}

import {
  Closure,
  DELEGATE_ONLY,
  defineClass,
  EnumConstant,
  GroovyClass,
  GroovyCollection,
  GroovyMap,
  GroovyObject,
  intValue,
  isNumber,
  runToEnd,
  type Groovy,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';

/** One line of a `mapping` block, such as `title column: 'name'`. */
export interface MappingCall {
  readonly name: string;
  readonly argument: MappingValue;
}

/** A value in a `mapping` block, which knows its line so that it can refuse to be what it is not. */
export class MappingValue {
  constructor(
    readonly value: Value,
    readonly label: string,
    readonly at: SourcePosition | null,
    private readonly groovy: Groovy,
  ) {}

  get isMap(): boolean {
    return this.value instanceof GroovyMap;
  }

  text(): string {
    const { value } = this;
    if (value instanceof GroovyClass || value instanceof EnumConstant) return value.name;
    if (value instanceof GroovyCollection || value instanceof GroovyMap || value instanceof Closure)
      throw this.refuse();
    return runToEnd(this.groovy.text(value));
  }

  flag(): boolean {
    if (typeof this.value !== 'boolean') throw this.refuse();
    return this.value;
  }

  number(): number {
    if (!isNumber(this.value)) throw this.refuse();
    return intValue(this.value);
  }

  texts(): string[] {
    const items = this.value instanceof GroovyCollection ? this.value.items : [this.value];
    return items.map((item) => new MappingValue(item, this.label, this.at, this.groovy).text());
  }

  entries(): [string, MappingValue][] {
    if (!(this.value instanceof GroovyMap)) throw this.refuse();
    return this.value.entries().map(({ key, value }) => {
      const name = runToEnd(this.groovy.text(key));
      return [name, new MappingValue(value, name, this.at, this.groovy)];
    });
  }

  /** Hands each entry of a map to the reader of its key. No key is passed over in silence. */
  read<Target>(readers: KeyReaders<Target>, target: Target): Target {
    for (const [key, value] of this.entries()) {
      if (!Object.hasOwn(readers, key)) throw Halt.unsupported(`the mapping key \`${key}\``, this.at);
      readers[key]?.(target, value);
    }
    return target;
  }

  refuse(): Halt {
    return Halt.unsupported(`this value for the mapping key \`${this.label}\``, this.at);
  }
}

export type KeyReaders<Target> = Readonly<Record<string, (target: Target, value: MappingValue) => unknown>>;

class MappingBuilder extends GroovyObject {
  readonly type: GroovyClass = builderClass;
  readonly calls: MappingCall[] = [];
}

const builderClass: GroovyClass = defineClass<MappingBuilder>({
  name: 'org.grails.orm.hibernate.cfg.HibernateMappingBuilder',
  *methodMissing(builder, name, args, groovy): Task<Value> {
    const [first = null, second] = args;
    if (name === 'columns' && first instanceof Closure) return yield* groovy.callWithDelegate(first, builder);
    if (second !== undefined || first instanceof Closure)
      throw groovy.unsupported(`this form of the mapping \`${name}\``);
    builder.calls.push({ name, argument: new MappingValue(first, name, groovy.position, groovy) });
    return null;
  },
});

export function* callsIn(block: Closure, groovy: Groovy): Task<MappingCall[]> {
  const builder = new MappingBuilder();
  yield* groovy.callWithDelegate(block, builder, [], DELEGATE_ONLY);
  return builder.calls;
}

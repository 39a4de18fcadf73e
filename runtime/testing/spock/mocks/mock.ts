import {
  canInherit,
  convertNumber,
  defaultValueOf,
  GroovyArray,
  GroovyMap,
  GroovySet,
  inspect,
  intercepting,
  listOf,
  Thrown,
  types,
  type Groovy,
  type GroovyClass,
  type Instance,
  type Task,
  type Value,
} from '../../../groovy/index.ts';

export type Nature = 'Mock' | 'Stub';

/** One call of a mock. */
export interface Invocation {
  readonly mock: Mock;
  readonly name: string;
  readonly args: readonly Value[];
  readonly returnType: GroovyClass;
}

export function* describeInvocation({ mock, name, args }: Invocation, groovy: Groovy): Task<string> {
  const texts: string[] = [];
  for (const argument of args) texts.push(yield* inspect(argument, groovy));
  return `${mock.name ?? `<${mock.type.simpleName}>`}.${name}(${texts.join(', ')})`;
}

export class Mock {
  readonly object: Instance;

  constructor(
    readonly nature: Nature,
    readonly type: GroovyClass,
    readonly name: string | null,
    private readonly groovy: Groovy,
    private readonly handle: (invocation: Invocation) => Task<Value>,
  ) {
    if (!canMock(type)) throw groovy.unsupported(`a mock of ${type.name}`);
    this.object = intercepting(
      type,
      (method, args, returnType) => handle({ mock: this, name: method, args, returnType }),
      groovy,
    );
  }

  /** What a call gives when no interaction says: a mock gives nothing, and a stub something empty. */
  *defaultAnswer({ name, returnType }: Invocation): Task<Value> {
    if (name === 'toString')
      return `Mock for type '${this.type.simpleName}'${this.name ? ` named '${this.name}'` : ''}`;
    if (name === 'hashCode') return this.groovy.identityHash(this.object);
    if (returnType === types.void) return null;
    return this.nature === 'Mock' || returnType.isPrimitive
      ? defaultValueOf(returnType)
      : yield* this.emptyValue(returnType);
  }

  private *emptyValue(type: GroovyClass): Task<Value> {
    const { groovy } = this;
    if (type !== types.Object && this.type.isSubclassOf(type)) return this.object;
    if (type === types.Boolean) return false;
    if (type === types.String || type === types.CharSequence) return '';
    if (type.isSubclassOf(types.Number)) return convertNumber(0, type) ?? null;
    if (type.componentType) return new GroovyArray(type.componentType, []);
    if (type.isEnum) return (yield* groovy.elementsOf(yield* groovy.invoke(type, 'values')))[0] ?? null;
    if (type === types.Set) return new GroovySet(types.HashSet);
    if (type === types.Map) return new GroovyMap(types.HashMap);
    if (type.isInterface && types.List.isSubclassOf(type)) return listOf([]);
    if (type.name === 'java.util.Optional') return yield* groovy.invoke(type, 'empty');
    try {
      if (!type.isAbstract) return yield* groovy.construct(type);
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
    }
    return new Mock('Stub', type, 'dummy', groovy, this.handle).object;
  }
}

/** The methods of a framework's class, and those that GORM adds, are not declared where a mock could replace them. */
function canMock(type: GroovyClass): boolean {
  const isDeclared = (owner: GroovyClass): boolean =>
    owner.origin !== 'host' || owner.abstractMethodNames.size > 0;
  const isDomainClass = type.ancestry.some(({ simpleName }) => simpleName === 'GormEntity');
  return canInherit(type) && isDeclared(type) && !isDomainClass && !type.isEnum;
}

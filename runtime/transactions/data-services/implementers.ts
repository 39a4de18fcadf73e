import {
  annotationOn,
  Closure,
  decapitalize,
  defineAnnotation,
  GroovyMap,
  listOf,
  mapOf,
  types,
  type DeclaredMethod,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../../orm/index.ts';
import type { Orm } from '../../orm/orm.ts';
import { Criteria, equalTo } from '../../orm/query/criteria.ts';
import { DetachedCriteria } from '../../orm/query/detached-criteria.ts';
import { Halt } from '../../trace/fault.ts';
import { hqlOf } from './query-annotation.ts';

export const WHERE: GroovyClass = defineAnnotation('grails.gorm.services.Where');
export const QUERY: GroovyClass = defineAnnotation('grails.gorm.services.Query');

const READING = /^(list|find|get|retrieve|read|count)/;
const FAIL_ON_ERROR = (): Value[] => [mapOf([['failOnError', true]])];

export interface Implementation {
  readonly readOnly: boolean;
  run(args: Value[]): Task<Value>;
}

/** Chooses what a data service's method does, from its annotation, its name and its types. */
export function implementationOf(orm: Orm, entity: Entity, method: DeclaredMethod): Implementation {
  const implementer = new Implementer(orm, entity, method);
  const { name } = method;
  const isAnnotated = annotationOn(method, WHERE, QUERY) !== undefined;
  const writing = (run: Implementation['run']): Implementation => ({ readOnly: false, run });
  if (annotationOn(method, QUERY))
    return { readOnly: !/^(update|delete|remove)/.test(name), run: (args) => implementer.runHql(args) };
  if (/^(delete|remove)/.test(name) && !name.includes('By'))
    return writing((args) => implementer.delete(args));
  if (/^(save|store|persist)/.test(name)) return writing((args) => implementer.save(args));
  if (name.startsWith('update') && method.parameters[0]?.name === 'id')
    return writing((args) => implementer.update(args));
  if (isAnnotated || READING.test(name)) return { readOnly: true, run: (args) => implementer.read(args) };
  throw Halt.unsupported(`the data service method \`${name}\``, method.at);
}

class Implementer {
  constructor(
    private readonly orm: Orm,
    private readonly entity: Entity,
    private readonly method: DeclaredMethod,
  ) {}

  private get returnsMany(): boolean {
    return this.method.returnType.isSubclassOf(types.Iterable);
  }

  *read(args: Value[]): Task<Value> {
    const { name, returnType, returnTypeArguments } = this.method;
    const clauses = /^[a-z]+(?:All)?By([A-Z]\w*)$/.exec(name)?.[1];
    const isCount = name.startsWith('count');
    if (clauses && !annotationOn(this.method, WHERE)) {
      const finder = `${isCount ? 'count' : this.returnsMany ? 'findAll' : 'find'}By${clauses}`;
      return yield* this.returned(yield* this.orm.groovy.invoke(this.entity.type, finder, args));
    }
    const element = this.returnsMany ? (returnTypeArguments[0] ?? this.entity.type) : returnType;
    const isProjection = !isCount && element !== types.Object && !this.entity.type.isSubclassOf(element);
    if (!isCount && !isProjection && !this.returnsMany && this.takesOnlyId()) return yield* this.get(args);

    const options = args.find((argument) => argument instanceof GroovyMap);
    const query = yield* this.query(args);
    if (isCount) return yield* this.returned(yield* query.count());
    const selected = isProjection ? query.projected('property', this.projectedProperty()) : query;
    return yield* this.returned(yield* this.returnsMany ? selected.list(options) : selected.find(options));
  }

  *save(args: Value[]): Task<Value> {
    const { groovy } = this.orm;
    const [first = null] = args;
    const isObject = args.length === 1 && this.method.parameters[0]?.type.isSubclassOf(this.entity.root.type);
    return yield* this.assignAndSave(
      isObject ? first : yield* groovy.construct(this.entity.type),
      isObject ? new Map() : this.named(args),
    );
  }

  *update(args: Value[]): Task<Value> {
    const object = yield* this.get(args);
    const values = this.named(args);
    values.delete('id');
    return object && (yield* this.assignAndSave(object, values));
  }

  *delete(args: Value[]): Task<Value> {
    const { returnType } = this.method;
    const query = yield* this.query(args);
    const returnsObject = this.entity.type.isSubclassOf(returnType) && returnType !== types.Object;
    const isOne = returnsObject || (returnType === types.void && this.takesOnlyId());
    if (!isOne) return yield* this.returned(yield* query.bulkChange());
    const object = yield* this.takesOnlyId() ? this.get(args) : query.find();
    if (object)
      yield* this.orm.groovy.invoke(object, 'delete', returnsObject ? [mapOf([['flush', true]])] : []);
    return returnsObject ? object : null;
  }

  *runHql(args: Value[]): Task<Value> {
    const { groovy } = this.orm;
    const { hql, parameters } = hqlOf(annotationOn(this.method, QUERY), this.named(args));
    if (/^\s*(update|delete)\b/i.test(hql))
      return yield* this.returned(yield* groovy.invoke(this.entity.type, 'executeUpdate', [hql, parameters]));
    const paging = this.returnsMany
      ? (args.find((argument) => argument instanceof GroovyMap) ?? mapOf([]))
      : mapOf([['max', 1]]);
    const results = yield* groovy.elementsOf(
      yield* groovy.invoke(this.entity.type, 'executeQuery', [hql, parameters, paging]),
    );
    return yield* this.returned(this.returnsMany ? listOf(results) : (results[0] ?? null));
  }

  private takesOnlyId(): boolean {
    return (
      this.method.parameters.map(({ name }) => name).join() === 'id' && !annotationOn(this.method, WHERE)
    );
  }

  private get([id = null]: Value[]): Task<Value> {
    return this.orm.groovy.invoke(this.entity.type, 'get', [id]);
  }

  private named(args: readonly Value[]): Map<string, Value> {
    const { parameters } = this.method;
    return new Map(
      parameters.flatMap(({ name, type }, index) =>
        type === types.Map ? [] : [[name, args[index] ?? null] as const],
      ),
    );
  }

  /** The closure of `@Where`, or else one equality for each parameter. */
  private *query(args: Value[]): Task<DetachedCriteria> {
    const { orm, entity, method } = this;
    const everything = new DetachedCriteria(orm, new Criteria(entity));
    const where = annotationOn(method, WHERE);
    const block = where && (yield* orm.groovy.annotationValue(where, 'value'));
    if (block instanceof Closure) return yield* everything.where(block, 'and', this.named(args));
    for (const name of this.named(args).keys()) {
      if (entity.property(name)) continue;
      throw Halt.compile(
        `Cannot implement method for argument [${name}]. No property exists on domain class [${entity.name}]`,
        method.at,
      );
    }
    return everything.changed(({ conditions }) =>
      conditions.push(...[...this.named(args)].map(([name, value]) => equalTo(name, value))),
    );
  }

  /** `findBookTitle` gives the `title`. */
  private projectedProperty(): string {
    const { name, at } = this.method;
    const property = decapitalize(name.replace(READING, '').replace(this.entity.type.simpleName, ''));
    if (!this.entity.property(property)) throw Halt.unsupported(`the data service method \`${name}\``, at);
    return property;
  }

  private *assignAndSave(object: Value, values: ReadonlyMap<string, Value>): Task<Value> {
    const { groovy } = this.orm;
    for (const [name, value] of values) yield* groovy.setProperty(object, name, value);
    yield* groovy.invoke(object, 'save', FAIL_ON_ERROR());
    return object;
  }

  private *returned(value: Value): Task<Value> {
    const { returnType } = this.method;
    return returnType === types.void ? null : yield* this.orm.groovy.cast(value, returnType);
  }
}

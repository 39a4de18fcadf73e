import {
  Closure,
  defineClass,
  GroovyMap,
  GroovyObject,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { isAssociation, type Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import type { JoinKind } from '../sql/select.ts';
import { flagArgument } from './arguments.ts';
import { CRITERIA_METHODS, joinKindOf } from './criteria-methods.ts';
import { Criteria, type Comparison, type Criterion, type Projection } from './criteria.ts';
import { DetachedCriteria } from './detached-criteria.ts';
import { applyNamedQuery } from './named-queries.ts';

/** The delegate of a criteria closure. */
export class CriteriaBuilder extends GroovyObject {
  readonly type: GroovyClass = BUILDER;
  private conditions: Criterion[];
  /** Inside an association's block, its alias and its class. */
  private scope: { readonly prefix: string; readonly entity: Entity };

  constructor(
    readonly orm: Orm,
    readonly criteria: Criteria,
  ) {
    super();
    this.conditions = criteria.conditions;
    this.scope = { prefix: '', entity: criteria.entity };
  }

  get entity(): Entity {
    return this.scope.entity;
  }

  apply(block: Closure, args: Value[] = []): Task<Value> {
    return this.orm.groovy.callWithDelegate(block, this, args);
  }

  path(name: string): string {
    return this.scope.prefix + name;
  }

  add(criterion: Criterion): Value {
    this.conditions.push(criterion);
    return this;
  }

  /** Gives the builder back, as each of its methods does. */
  change(apply: (criteria: Criteria) => unknown): Value {
    apply(this.criteria);
    return this;
  }

  compare(name: string, operator: Comparison, value: Value, options?: GroovyMap): Value {
    const path = this.path(name);
    if (value instanceof DetachedCriteria)
      return this.add({ kind: 'subquery', path, operator, query: value.criteria });
    if (value instanceof Closure) throw this.orm.groovy.unsupported('a closure as a subquery');
    return this.add({
      kind: 'compare',
      path,
      operator,
      value,
      ignoreCase: flagArgument(options, 'ignoreCase'),
    });
  }

  project(kind: Projection['kind'], name: string, alias?: string): Value {
    this.criteria.projections.push({ kind, path: this.path(name), alias });
    return this;
  }

  *junction(kind: 'and' | 'or' | 'not', work: () => Task<unknown>): Task<Value> {
    const outer = this.conditions;
    const parts: Criterion[] = (this.conditions = []);
    try {
      yield* work();
    } finally {
      this.conditions = outer;
    }
    return parts.length > 0 ? this.add({ kind, parts }) : this;
  }

  /** Gives `undefined` when the name is no association. */
  *within(name: string, kind: JoinKind, work: () => Task<unknown>): Task<Value | undefined> {
    const outer = this.scope;
    const property = outer.entity.property(name);
    if (!property || property.kind === 'simple') return undefined;
    const prefix = isAssociation(property) ? this.criteria.join(this.path(name), kind) : this.path(name);
    this.scope = {
      prefix: `${prefix}.`,
      entity: (isAssociation(property) && property.target) || outer.entity,
    };
    try {
      return yield* this.junction('and', work);
    } finally {
      this.scope = outer;
    }
  }
}

const BUILDER: GroovyClass = defineClass<CriteriaBuilder>({
  name: 'grails.orm.HibernateCriteriaBuilder$Delegate',
  methods: CRITERIA_METHODS,
  *methodMissing(self, name, args): Task<Value | undefined> {
    const block = args.at(-1);
    const kind = joinKindOf(args.length > 1 ? args[0] : undefined);
    const joinedBlock =
      block instanceof Closure ? yield* self.within(name, kind, () => self.apply(block)) : undefined;
    return joinedBlock ?? (yield* applyNamedQuery(self, name, args));
  },
  unsupported: [
    ...['sqlRestriction', 'sqlProjection', 'sqlGroupProjection', 'exists', 'notExists', 'notIn', 'allEq'],
    ...['eqAll', 'gtAll', 'ltAll', 'geAll', 'leAll', 'gtSome', 'ltSome', 'geSome', 'leSome'],
    ...['add', 'scroll', 'setProjection', 'getCriteria', 'getInstance', 'timeout'],
  ],
});

export function* built(orm: Orm, criteria: Criteria, block: Closure): Task<Criteria> {
  yield* new CriteriaBuilder(orm, criteria).apply(block);
  return criteria;
}

import {
  Closure,
  defineClass,
  defineEnum,
  defineInterface,
  EnumConstant,
  GroovyMap,
  GroovyObject,
  listOf,
  typed,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { isAssociation, type Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import type { JoinKind } from '../sql/select.ts';
import { flagArgument } from './arguments.ts';
import { Criteria, equalTo, type Comparison, type Criterion, type Projection } from './criteria.ts';
import { DetachedCriteria } from './detached-criteria.ts';
import { applyNamedQuery } from './named-queries.ts';

const JOIN_KINDS: readonly JoinKind[] = ['inner', 'left', 'right'];

const JOIN_TYPE: GroovyClass = defineEnum(
  'org.hibernate.sql.JoinType',
  ['INNER_JOIN', 'LEFT_OUTER_JOIN', 'RIGHT_OUTER_JOIN'],
  {
    methods: { 'getJoinTypeValue()': (self) => self.ordinal },
  },
);
const TRANSFORMER: GroovyClass = defineEnum('org.hibernate.transform.ResultTransformer', [
  'ALIAS_TO_ENTITY_MAP',
  'DISTINCT_ROOT_ENTITY',
]);
const CONSTANTS = { INNER_JOIN: 0, LEFT_JOIN: 1, ...Object.fromEntries(TRANSFORMER.constants) };

export const builderClasses: readonly GroovyClass[] = [
  JOIN_TYPE,
  defineInterface('org.hibernate.criterion.CriteriaSpecification', { constants: CONSTANTS }),
  defineInterface('org.hibernate.Criteria', { constants: CONSTANTS }),
  defineEnum('org.hibernate.FetchMode', ['DEFAULT', 'JOIN', 'SELECT', 'EAGER', 'LAZY']),
];

/** The delegate of a criteria closure. */
export class CriteriaBuilder extends GroovyObject {
  readonly type: GroovyClass = BUILDER;
  private conditions: Criterion[];
  /** Inside an association's block, its alias and its class. */
  private scope: { readonly prefix: string; readonly entity: Entity };

  /** A detached builder converts values to the types of their properties, and takes `eq null` for `isNull`. */
  constructor(
    readonly orm: Orm,
    readonly criteria: Criteria,
    readonly isDetached: boolean = false,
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

  compare(name: string, operator: Comparison, value: Value, options?: GroovyMap): Value {
    const path = this.path(name);
    if (value instanceof DetachedCriteria)
      return this.add({ kind: 'subquery', path, operator, query: value.criteria });
    if (value instanceof Closure) throw this.orm.groovy.unsupported('a closure as a subquery');
    if (value === null && operator === '=' && this.isDetached) return this.add(equalTo(path, null));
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

function joinKindOf(value: Value | undefined): JoinKind {
  return JOIN_KINDS[value instanceof EnumConstant ? value.ordinal : Number(value ?? 0)] ?? 'inner';
}

const COMPARISONS: Readonly<Record<string, Comparison>> = {
  eq: '=',
  ne: '<>',
  lt: '<',
  le: '<=',
  gt: '>',
  ge: '>=',
};

function comparisonMethods([name, operator]: [string, Comparison]): MethodDefinitions<CriteriaBuilder> {
  const capital = name.charAt(0).toUpperCase() + name.slice(1);
  const text = (value: Value | undefined): string => String(value);
  return {
    [`${name}(String, Object | null)`]: (self, [path, value = null]) =>
      self.compare(text(path), operator, value),
    [`${name}Property(String, String)`]: (self, [path, other]) =>
      self.add({ kind: 'properties', path: self.path(text(path)), operator, other: self.path(text(other)) }),
    [`size${capital}(String, int)`]: (self, [path, size]) =>
      self.add({ kind: 'size', path: self.path(text(path)), operator, size: Number(size) }),
  };
}

function changing(change: (criteria: Criteria) => unknown): (builder: CriteriaBuilder) => Value {
  return (builder) => {
    change(builder.criteria);
    return builder;
  };
}

const CONDITIONS = typed<CriteriaBuilder>()({
  'eq(String, Object | null, Map)': (self, [path, value, options]) => self.compare(path, '=', value, options),
  'eq(Map, String, Object | null)': (self, [options, path, value]) => self.compare(path, '=', value, options),
  'lte(String, Object | null)': (self, [path, value]) => self.compare(path, '<=', value),
  'gte(String, Object | null)': (self, [path, value]) => self.compare(path, '>=', value),
  'like(String, Object | null)': (self, [path, value]) => self.compare(path, 'like', value),
  'ilike(String, Object | null)': (self, [path, value]) =>
    self.compare(path, 'ilike', typeof value === 'string' ? value.toLowerCase() : value),
  'rlike(String, Object | null)': (self, [path, value]) => self.compare(path, '~*', value),
  'idEq|idEquals(Object | null)': (self, [value]) => self.compare('id', '=', value),
  'between(String, Object | null, Object | null)': (self, [path, from, to]) =>
    self.add({ kind: 'between', path: self.path(path), from, to }),
  *'in|inList(String, Object)'(self, [name, values], groovy): Task<Value> {
    const path = self.path(name);
    if (values instanceof DetachedCriteria)
      return self.add({ kind: 'subquery', path, operator: 'in', query: values.criteria });
    return self.add({ kind: 'in', path, values: yield* groovy.elementsOf(values) });
  },
  'isNull(String)': (self, [path]) => self.add({ kind: 'null', path: self.path(path) }),
  'isNotNull(String)': (self, [path]) => self.add({ kind: 'not-null', path: self.path(path) }),
  'isEmpty(String)': (self, [path]) => self.add({ kind: 'empty', path: self.path(path) }),
  'isNotEmpty(String)': (self, [path]) => self.add({ kind: 'not-empty', path: self.path(path) }),
  'and(Closure)': (self, [block]) => self.junction('and', () => self.apply(block)),
  'or(Closure)': (self, [block]) => self.junction('or', () => self.apply(block)),
  'not(Closure)': (self, [block]) => self.junction('not', () => self.apply(block)),
});

const PROJECTIONS = typed<CriteriaBuilder>()({
  'projections(Closure)': (self, [block]) => self.apply(block),
  'rowCount(String?)': (self, [alias]) => self.project('rowCount', '', alias),
  'count()': (self) => self.project('rowCount', ''),
  'id()': (self) => self.project('property', 'id'),
  'property(String, String?)': (self, [path, alias]) => self.project('property', path, alias),
  'groupProperty(String, String?)': (self, [path, alias]) => self.project('groupProperty', path, alias),
  'count(String, String?)': (self, [path, alias]) => self.project('count', path, alias),
  'countDistinct(String, String?)': (self, [path, alias]) => self.project('countDistinct', path, alias),
  'sum(String, String?)': (self, [path, alias]) => self.project('sum', path, alias),
  'avg(String, String?)': (self, [path, alias]) => self.project('avg', path, alias),
  'min(String, String?)': (self, [path, alias]) => self.project('min', path, alias),
  'max(String, String?)': (self, [path, alias]) => self.project('max', path, alias),
  'distinct(String, String?)': (self, [path, alias]) => self.project('distinct', path, alias),
  'distinct(Collection)': (self, [paths]) =>
    listOf(paths.map((path) => self.project('distinct', String(path)))),
});

const SETTINGS = typed<CriteriaBuilder>()({
  'order(String, String?)': (self, [path, direction]) =>
    changing(({ orders }) =>
      orders.push({ path: self.path(path), descending: direction?.toLowerCase() === 'desc' }),
    )(self),
  'maxResults|setMaxResults(int)': (self, [max]) => changing((criteria) => (criteria.max = max))(self),
  'firstResult|setFirstResult(int)': (self, [offset]) =>
    changing((criteria) => (criteria.offset = offset))(self),
  'lock(boolean)': (self, [locks]) => changing((criteria) => (criteria.locks = locks))(self),
  'readOnly|setReadOnly(boolean)': (self, [readOnly]) =>
    changing((criteria) => (criteria.readOnly = readOnly))(self),
  'cache(boolean)': (self) => self,
  'join(String)': (self, [path]) => changing(({ fetches }) => fetches.set(path, true))(self),
  'select(String)': (self, [path]) => changing(({ fetches }) => fetches.set(path, false))(self),
  'fetchMode(String, Object)': (self, [path, mode]) =>
    changing(({ fetches }) =>
      fetches.set(path, mode instanceof EnumConstant && /JOIN|EAGER/.test(mode.name)),
    )(self),
  'createAlias(String, String, Object?)': (self, [path, alias, kind]) =>
    changing(({ aliases }) => aliases.push({ path: self.path(path), alias, kind: joinKindOf(kind) }))(self),
  'resultTransformer|setResultTransformer(Object)'(self, [transformer], groovy) {
    if (!(transformer instanceof EnumConstant) || transformer.type !== TRANSFORMER)
      throw groovy.unsupported('this result transformer');
    return changing((criteria) => (criteria[transformer.ordinal === 0 ? 'givesMaps' : 'isDistinct'] = true))(
      self,
    );
  },
});

const BUILDER: GroovyClass = defineClass<CriteriaBuilder>({
  name: 'grails.orm.HibernateCriteriaBuilder$Delegate',
  methods: Object.assign(
    {},
    ...Object.entries(COMPARISONS).map(comparisonMethods),
    CONDITIONS,
    PROJECTIONS,
    SETTINGS,
  ),
  *methodMissing(self, name, args): Task<Value | undefined> {
    const block = args.at(-1);
    const kind = joinKindOf(args.length > 1 ? args[0] : undefined);
    const joinedBlock =
      block instanceof Closure ? yield* self.within(name, kind, () => self.apply(block)) : undefined;
    return joinedBlock ?? (yield* applyNamedQuery(self, name, args));
  },
  unsupported: [
    ...[
      'sqlRestriction',
      'sqlProjection',
      'sqlGroupProjection',
      'exists',
      'notExists',
      'notIn',
      'allEq',
      'add',
      'scroll',
      'setProjection',
    ],
    ...[
      'eqAll',
      'gtAll',
      'ltAll',
      'geAll',
      'leAll',
      'gtSome',
      'ltSome',
      'geSome',
      'leSome',
      'getCriteria',
      'getInstance',
      'timeout',
    ],
  ],
});

export function* built(
  orm: Orm,
  criteria: Criteria,
  block: Closure,
  isDetached: boolean = false,
): Task<Criteria> {
  yield* new CriteriaBuilder(orm, criteria, isDetached).apply(block);
  return criteria;
}

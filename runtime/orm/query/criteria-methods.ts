import {
  capitalize,
  defineEnum,
  defineInterface,
  EnumConstant,
  listOf,
  typed,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { JoinKind } from '../sql/select.ts';
import type { CriteriaBuilder } from './criteria-builder.ts';
import type { Comparison } from './criteria.ts';
import { DetachedCriteria } from './detached-criteria.ts';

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

export function joinKindOf(value: Value | undefined): JoinKind {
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
  const text = (value: Value | undefined): string => String(value);
  return {
    [`${name}(String, Object | null)`]: (self, [path, value = null]) =>
      self.compare(text(path), operator, value),
    [`${name}Property(String, String)`]: (self, [path, other]) =>
      self.add({ kind: 'properties', path: self.path(text(path)), operator, other: self.path(text(other)) }),
    [`size${capitalize(name)}(String, int)`]: (self, [path, size]) =>
      self.add({ kind: 'size', path: self.path(text(path)), operator, size: Number(size) }),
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
    self.change(({ orders }) =>
      orders.push({ path: self.path(path), descending: direction?.toLowerCase() === 'desc' }),
    ),
  'maxResults|setMaxResults(int)': (self, [max]) => self.change((criteria) => (criteria.max = max)),
  'firstResult|setFirstResult(int)': (self, [offset]) =>
    self.change((criteria) => (criteria.offset = offset)),
  'lock(boolean)': (self, [locks]) => self.change((criteria) => (criteria.locks = locks)),
  'readOnly|setReadOnly(boolean)': (self, [readOnly]) =>
    self.change((criteria) => (criteria.readOnly = readOnly)),
  'cache(boolean)': (self) => self,
  'join(String)': (self, [path]) => self.change(({ fetches }) => fetches.set(path, true)),
  'select(String)': (self, [path]) => self.change(({ fetches }) => fetches.set(path, false)),
  'fetchMode(String, Object)': (self, [path, mode]) =>
    self.change(({ fetches }) =>
      fetches.set(path, mode instanceof EnumConstant && /JOIN|EAGER/.test(mode.name)),
    ),
  'createAlias(String, String, Object?)': (self, [path, alias, kind]) =>
    self.change(({ aliases }) => aliases.push({ path: self.path(path), alias, kind: joinKindOf(kind) })),
  'resultTransformer|setResultTransformer(Object)'(self, [transformer], groovy) {
    if (!(transformer instanceof EnumConstant) || transformer.type !== TRANSFORMER)
      throw groovy.unsupported('this result transformer');
    return self.change(
      (criteria) => (criteria[transformer.ordinal === 0 ? 'givesMaps' : 'isDistinct'] = true),
    );
  },
});

/** What a criteria closure can call. */
export const CRITERIA_METHODS: MethodDefinitions<CriteriaBuilder> = Object.assign(
  {},
  ...Object.entries(COMPARISONS).map(comparisonMethods),
  CONDITIONS,
  PROJECTIONS,
  SETTINGS,
);

import {
  convertNumber,
  defineClass,
  GroovyList,
  GroovyMap,
  GString,
  intValue,
  isInstance,
  isNumber,
  Thrown,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { RunContext } from '../../context/run-context.ts';
import type { Criteria } from './criteria.ts';

/** Spring's conversion of an argument to a property's type; `undefined` when the text is not of that type. */
export function* convertArgument(
  { groovy, exceptions }: RunContext,
  given: Value,
  type: GroovyClass,
): Task<Value | undefined> {
  const value = given instanceof GString ? yield* groovy.text(given) : given;
  const target = type.boxed;
  if (value === null || isInstance(value, target)) return value;
  if (target === types.String)
    return isNumber(value) || typeof value === 'boolean' ? yield* groovy.text(value) : value;
  if (isNumber(value)) return convertNumber(value, target) ?? value;
  if (typeof value !== 'string') return value;
  if (target === types.Boolean)
    return /^(true|on|yes|1)$/i.test(value) || (/^(false|off|no|0)$/i.test(value) ? false : undefined);
  if (target.isSubclassOf(types.Date) && !/[a-z]{3}|\//i.test(value)) return undefined;
  if (target.isSubclassOf(types.Date)) throw groovy.unsupported('a date given to a query as text');
  const isUuid = target.name === 'java.util.UUID';
  if (!target.isSubclassOf(types.Number) && !target.isEnum && !isUuid) return value;
  if (value === '') return null;
  try {
    return yield* exceptions.quietly(
      isUuid ? groovy.invoke(target, 'fromString', [value]) : groovy.coerce(value.trim(), target),
    );
  } catch (error) {
    if (error instanceof Thrown) return undefined;
    throw error;
  }
}

export function* countArgument(options: GroovyMap, name: string, groovy: Groovy): Task<number | null> {
  const value = options.getText(name) ?? null;
  if (value === null || value === '') return null;
  const count = yield* groovy.coerce(value, types.Integer);
  return isNumber(count) && intValue(count) >= 0 ? intValue(count) : null;
}

export function flagArgument(options: GroovyMap | undefined, name: string): boolean | undefined {
  const value = options?.getText(name);
  return value === undefined ? undefined : value === true || String(value).toLowerCase() === 'true';
}

/** Applies `max`, `offset`, `sort`, `order`, `ignoreCase`, `fetch`, `lock` and `readOnly`. GORM passes over other keys. */
export function* applyOptions(
  criteria: Criteria,
  options: GroovyMap | undefined,
  groovy: Groovy,
): Task<void> {
  if (!options) return;
  if (options.getText('flushMode')) throw groovy.unsupported('the query argument `flushMode`');
  criteria.max = (yield* countArgument(options, 'max', groovy)) ?? criteria.max;
  criteria.offset = (yield* countArgument(options, 'offset', groovy)) ?? criteria.offset;
  criteria.locks = flagArgument(options, 'lock') ?? criteria.locks;
  criteria.readOnly = flagArgument(options, 'readOnly') ?? criteria.readOnly;

  const fetch = options.getText('fetch');
  for (const { key, value } of fetch instanceof GroovyMap ? fetch.entries() : []) {
    const joins = /^(join|eager)$/i.test(yield* groovy.text(value));
    if (criteria.style === 'criteria') criteria.fetches.set(String(key), joins);
    else if (joins) criteria.join(String(key));
  }

  const sort = options.getText('sort') ?? null;
  const ignoreCase = options.getText('ignoreCase') !== false;
  const keys =
    sort instanceof GroovyMap
      ? sort.entries()
      : sort === null
        ? []
        : [{ key: sort, value: options.getText('order') ?? null }];
  // Each of JPA's orders replaces the one before.
  for (const { key, value } of criteria.style === 'jpa' ? keys.slice(-1) : keys) {
    sortBy(
      criteria,
      yield* groovy.text(key),
      (yield* groovy.text(value)).toLowerCase() === 'desc',
      ignoreCase,
    );
  }
}

/** Sorting by a property of an association joins it. */
export function sortBy(criteria: Criteria, path: string, descending: boolean, ignoreCase: boolean): void {
  let { entity } = criteria;
  let prefix = '';
  const names = path.split('.');
  for (
    let step = entity.property(names[0] ?? '');
    names.length > 1 && step && 'target' in step && step.target;
  ) {
    prefix = `${criteria.join(prefix + names.shift())}.`;
    entity = step.target;
    step = entity.property(names[0] ?? '');
  }
  criteria.orders.push({ path: prefix + names.join('.'), descending, ignoreCase });
}

export function applyDefaultSort(criteria: Criteria): void {
  if (criteria.orders.length > 0 || criteria.projections.length > 0) return;
  const sort = criteria.entity.lineage.findLast(({ config }) => config.sort)?.config.sort ?? [];
  for (const { path, descending } of sort) sortBy(criteria, path, descending, true);
}

/** One page of a result. It counts the whole result when it is first asked to. */
export class PagedResultList extends GroovyList {
  total: Value = null;

  constructor(
    items: Value[],
    readonly count: () => Task<Value>,
  ) {
    super(items, PAGED_RESULT_LIST);
  }
}

export const PAGED_RESULT_LIST: GroovyClass = defineClass<PagedResultList>({
  name: 'grails.gorm.PagedResultList',
  extends: types.ArrayList,
  methods: {
    *'getTotalCount()'(page, _args, groovy): Task<Value> {
      return (page.total ??= yield* groovy.coerce(yield* page.count(), types.Integer));
    },
  },
});

import {
  Closure,
  decapitalize,
  GroovyMap,
  GroovyRange,
  isNumber,
  isText,
  listOf,
  mapOf,
  types,
  type GroovyClass,
  type Task,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import {
  ConversionFailedException,
  ConverterNotFoundException,
  InvalidPropertyException,
} from '../exceptions/classes.ts';
import { withSession } from '../gorm/template.ts';
import type { Orm } from '../orm.ts';
import { currentSession } from '../session/resources.ts';
import { applyDefaultSort, applyOptions, convertArgument } from './arguments.ts';
import { equalTo, type Comparison, type Criteria, type Criterion } from './criteria.ts';
import { singleResult, runCriteria } from './run-criteria.ts';

interface Operator {
  /** How many arguments it takes. A collection counts as one, and its members are converted. */
  readonly takes: 0 | 1 | 2 | 'collection';
  make(path: string, values: Value[]): Criterion;
}

function comparing(operator: Comparison): Operator {
  return { takes: 1, make: (path, [value = null]) => ({ kind: 'compare', path, operator, value }) };
}

function testing(kind: 'null' | 'not-null' | 'empty' | 'not-empty'): Operator {
  return { takes: 0, make: (path) => ({ kind, path }) };
}

const EQUAL: Operator = { takes: 1, make: (path, [value = null]) => equalTo(path, value) };
const BETWEEN: Operator = {
  takes: 2,
  make: (path, [from = null, to = null]) => ({ kind: 'between', path, from, to }),
};

const OPERATORS = new Map<string, Operator>([
  ['Equal', EQUAL],
  [
    'NotEqual',
    {
      takes: 1,
      make: (path, values) => (values[0] === null ? testing('not-null') : comparing('<>')).make(path, values),
    },
  ],
  ['LessThan', comparing('<')],
  ['LessThanEquals', comparing('<=')],
  ['GreaterThan', comparing('>')],
  ['GreaterThanEquals', comparing('>=')],
  ['Like', comparing('like')],
  ['Ilike', comparing('ilike')],
  ['Rlike', comparing('~*')],
  ['Between', BETWEEN],
  [
    'InRange',
    {
      takes: 1,
      make: (path, [range]) => BETWEEN.make(path, range instanceof GroovyRange ? [range.from, range.to] : []),
    },
  ],
  ['InList', { takes: 'collection', make: (path, values) => ({ kind: 'in', path, values }) }],
  ['IsNull', testing('null')],
  ['IsNotNull', testing('not-null')],
  ['IsEmpty', testing('empty')],
  ['IsNotEmpty', testing('not-empty')],
]);

const CLAUSE = new RegExp(`^(\\w+?)(Not)??(${[...OPERATORS.keys()].join('|')})?$`);
const FINDER =
  /^(findOrCreate|findOrSave|findAll|find|count)(?:((?!By)[A-Z]\w*?)(?:By([A-Z]\w*))?|By([A-Z]\w*))$/;

/** GORM's dynamic finders, such as `findAllByTitleLikeAndPagesLessThan`. */
export class Finders {
  constructor(private readonly orm: Orm) {}

  /** Gives `undefined` when the name is no finder, or the arguments do not fit it. */
  *invoke(base: Criteria, name: string, args: readonly Value[]): Task<Value | undefined> {
    const criteria = base.copy({ isDistinct: true });
    const orderedBy = /^listOrderBy([A-Z]\w*)$/.exec(name)?.[1];
    if (orderedBy) return yield* this.listOrderBy(criteria, decapitalize(orderedBy), args[0]);

    const [, verb, flag, afterFlag, plain] = FINDER.exec(name) ?? [];
    if (!verb || (flag && verb !== 'find' && verb !== 'findAll')) return undefined;
    if (flag) {
      const path = decapitalize(flag.replace(/^Not(?=[A-Z])/, ''));
      if (!criteria.entity.property(path)) return undefined;
      criteria.conditions.push(equalTo(path, !/^Not[A-Z]/.test(flag)));
    }
    const rest = [...args];
    const conditions = yield* this.conditionsOf(criteria, plain ?? afterFlag ?? '', rest);
    if (!conditions) return undefined;
    criteria.conditions.push(...conditions);

    const [options] = rest;
    yield* applyOptions(criteria, options instanceof GroovyMap ? options : undefined, this.orm.groovy);
    if (rest.at(-1) instanceof Closure)
      this.orm.groovy.host.log(
        'warn',
        'queries',
        'GORM ignores the closure that is given to a dynamic finder.',
      );
    if (!this.orm.profile.hasOldFinders) return yield* this.run(verb, criteria, conditions);
    const findsNothing = conditions.some(
      (condition) => condition.kind === 'in' && condition.values.length === 0,
    );
    if (findsNothing) return verb === 'findAll' ? listOf([]) : verb === 'count' ? 0 : null;
    return yield* withSession(this.orm, criteria.entity.dataSource, () =>
      this.run(verb, criteria, conditions),
    );
  }

  private *run(verb: string, criteria: Criteria, conditions: readonly Criterion[]): Task<Value | undefined> {
    const { groovy } = this.orm;
    const session = currentSession(this.orm, criteria.entity.dataSource);
    if (verb === 'count')
      return yield* groovy.coerce(yield* singleResult(session, criteria.counting()), types.Integer);
    applyDefaultSort(criteria);
    if (verb === 'findAll') return listOf(yield* runCriteria(session, criteria));
    if (verb === 'find') return yield* singleResult(session, criteria);

    const values: [string, Value][] = [];
    for (const condition of conditions) {
      if (condition.kind !== 'null' && (condition.kind !== 'compare' || condition.operator !== '='))
        return undefined;
      values.push([condition.path, condition.kind === 'compare' ? condition.value : null]);
    }
    const found = yield* singleResult(session, criteria);
    const object = found ?? (yield* groovy.construct(criteria.entity.type, [mapOf(values)]));
    if (!found && verb === 'findOrSave') yield* groovy.invoke(object, 'save');
    return object;
  }

  private *listOrderBy(criteria: Criteria, path: string, argument: Value | undefined): Task<Value> {
    const options = argument instanceof GroovyMap ? argument : undefined;
    criteria.orders.push({ path, descending: String(options?.getText('order')).toLowerCase() === 'desc' });
    yield* applyOptions(criteria, options, this.orm.groovy);
    return listOf(yield* runCriteria(currentSession(this.orm, criteria.entity.dataSource), criteria));
  }

  /** Takes the arguments that it needs from the front of `args`. */
  private *conditionsOf(criteria: Criteria, clauses: string, args: Value[]): Task<Criterion[] | null> {
    const junction = ['And', 'Or'].find((word) => new RegExp(`\\w${word}[A-Z]`).test(clauses));
    const conditions: Criterion[] = [];
    for (const clause of junction ? clauses.split(junction) : [clauses].filter(Boolean)) {
      const [, name = '', not, operatorName = 'Equal'] = CLAUSE.exec(clause) ?? [];
      const operator = OPERATORS.get(operatorName) ?? EQUAL;
      const count = operator.takes === 'collection' ? 1 : operator.takes;
      if (args.length < count) return null;
      if (operatorName === 'InRange' && !this.orm.profile.hasOldFinders && !junction && args.length > 1) {
        throw this.orm.groovy.error(
          types.IllegalArgumentException,
          "An 'inRange' query requires exactly 1 argument",
        );
      }
      const values = yield* this.converted(criteria, decapitalize(name), operator, args.splice(0, count));
      if (!values) return null;
      const isOldPattern = operatorName === 'Rlike' && this.orm.profile.hasOldFinders;
      const condition = isOldPattern
        ? comparing('like').make(decapitalize(name), [String(values[0]).toLowerCase()])
        : operator.make(decapitalize(name), values);
      conditions.push(not ? { kind: 'not', parts: [condition] } : condition);
    }
    return junction === 'Or' ? [{ kind: 'or', parts: conditions }] : conditions;
  }

  private noConverter(value: Value, type: GroovyClass): Thrown {
    const { groovy } = this.orm;
    const pair = `from type [${groovy.classOf(value).name}] to type [${type.name}]`;
    return groovy.error(ConverterNotFoundException, `No converter found capable of converting ${pair}`);
  }

  private conversionFailure(value: Value, type: GroovyClass): Thrown {
    const { groovy } = this.orm;
    const unreadable = groovy.error(
      types.NumberFormatException,
      `For input string: "${String(value)}"`,
    ).throwable;
    const cause = type.isSubclassOf(types.Date)
      ? groovy.error(types.IllegalArgumentException, null, unreadable).throwable
      : unreadable;
    const message = `Failed to convert from type java.lang.String to type ${type.name} for value '${String(value)}'`;
    return groovy.error(ConversionFailedException, message, cause);
  }

  private *converted(
    { entity }: Criteria,
    name: string,
    { takes }: Operator,
    args: Value[],
  ): Task<Value[] | null> {
    const { groovy, profile } = this.orm;
    if (profile.hasOldFinders && !entity.property(name)) {
      throw groovy.error(
        InvalidPropertyException,
        `No property found for name [${name}] for class [class ${entity.name}]`,
      );
    }
    const type = entity.property(name)?.type ?? types.Object;
    const values: Value[] = [];
    for (const value of takes === 'collection' ? yield* this.orm.groovy.elementsOf(args[0] ?? null) : args) {
      if (this.orm.domain.entityOf(type) && (isNumber(value) || isText(value)))
        throw this.noConverter(value, type);
      const converted = yield* convertArgument(this.orm, value, type);
      if (converted === undefined && profile.hasOldFinders) throw this.conversionFailure(value, type);
      if (converted === undefined) return null;
      values.push(converted);
    }
    return values;
  }
}

import {
  types,
  GroovyRange,
  settle,
  type Closure,
  type Syntax,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Halt } from '../../trace/fault.ts';
import { isAssociation } from '../mapping/model.ts';
import type { CriteriaBuilder } from './criteria-builder.ts';
import type { Comparison } from './criteria.ts';
import { DetachedCriteria } from './detached-criteria.ts';

const OPERATORS = new Map<string, Comparison>([
  ['==', '='],
  ['!=', '<>'],
  ['<', '<'],
  ['<=', '<='],
  ['>', '>'],
  ['>=', '>='],
  ['==~', 'like'],
  ['=~', 'ilike'],
]);

/** Reads a `where` closure as GORM's compiler transformation does: its comparisons are conditions, not code. */
export class WhereClause {
  constructor(
    private readonly builder: CriteriaBuilder,
    private readonly closure: Closure,
    /** The arguments of a data service's method, which its closure names. */
    private readonly given: ReadonlyMap<string, Value> = new Map(),
  ) {}

  *read(): Task<void> {
    const { syntax } = this.closure;
    if (!syntax) throw this.builder.orm.groovy.unsupported('a `where` closure that is not written out');
    yield* this.statement(syntax.body);
  }

  private *statement(statement: Syntax.Statement): Task<void> {
    if (statement.kind === 'block') {
      for (const inner of statement.statements) yield* this.statement(inner);
    } else if (statement.kind === 'if') {
      const isTrue = yield* this.builder.orm.groovy.truth(yield* this.evaluate(statement.condition));
      const branch = isTrue ? statement.whenTrue : statement.whenFalse;
      if (branch) yield* this.statement(branch);
    } else if (statement.kind === 'expression') {
      yield* this.condition(statement.expression);
    } else {
      throw Halt.unsupported('this statement in a `where` query', statement.at);
    }
  }

  private *condition(expression: Syntax.Expression): Task<unknown> {
    const { builder } = this;
    if (expression.kind === 'unary' && expression.operator === '!')
      return yield* builder.junction('not', () => this.condition(expression.operand));
    if (expression.kind === 'call' && expression.target === null) return yield* this.call(expression);
    if (expression.kind !== 'binary')
      throw Halt.unsupported('this expression in a `where` query', expression.at);
    if (expression.operator !== '&&' && expression.operator !== '||')
      return yield* this.comparison(expression);
    const both = function* (self: WhereClause): Task<void> {
      yield* self.condition(expression.left);
      yield* self.condition(expression.right);
    };
    return yield* builder.junction(expression.operator === '&&' ? 'and' : 'or', () => both(this));
  }

  /** An association's block, or a method of the criteria builder. */
  private *call({ name, args, at }: Syntax.CallExpression): Task<unknown> {
    const { builder } = this;
    const [block] = args;
    if (typeof name !== 'string') throw Halt.unsupported('this expression in a `where` query', at);
    if (block?.kind === 'closure' && args.length === 1 && name !== 'projections') {
      const work = (): Task<void> => this.statement(block.body);
      if (name === 'and' || name === 'or' || name === 'not') return yield* builder.junction(name, work);
      if (yield* builder.within(name, 'inner', work)) return null;
    }
    const values: Value[] = [];
    for (const argument of args) values.push(yield* this.evaluate(argument));
    return yield* builder.orm.groovy.invoke(builder, name, values);
  }

  private *comparison(expression: Syntax.BinaryExpression): Task<unknown> {
    const { left } = expression;
    const isSize = left.kind === 'call' && left.name === 'size' && left.target !== null;
    const names = namesOf(isSize && left.target ? left.target : left);
    if (!names) throw Halt.unsupported('a function in a `where` query', left.at);
    return yield* this.compareAt(names, expression, isSize);
  }

  /** Joins each association on the way to the property. */
  private *compareAt(
    names: readonly string[],
    expression: Syntax.BinaryExpression,
    isSize: boolean,
  ): Task<unknown> {
    const { builder } = this;
    const [first = '', ...rest] = names;
    const property = builder.entity.property(first);
    if (!property && first !== 'id') {
      throw Halt.compile(
        `Cannot query on property "${first}" - no such property on class ${builder.entity.name} exists.`,
        expression.at,
      );
    }
    if (property?.kind === 'embedded' && rest.length > 0 && builder.orm.profile.hasOldFinders)
      throw builder.orm.groovy.error(
        types.NullPointerException,
        "Cannot get property 'javaClass' on null object",
      );
    if (property && isAssociation(property) && rest.length > 0) {
      return yield* builder.within(first, 'inner', () => this.compareAt(rest, expression, isSize));
    }

    const name = names.join('.');
    const path = builder.path(name);
    const operator = OPERATORS.get(expression.operator);
    const { right } = expression;
    const isProperty =
      right.kind === 'name' &&
      !this.given.has(right.name) &&
      !this.closure.captures(right.name) &&
      builder.entity.property(right.name);
    if (operator && isProperty)
      return builder.add({ kind: 'properties', path, operator, other: builder.path(right.name) });

    const value = yield* this.evaluate(right);
    if (operator && isSize) return builder.add({ kind: 'size', path, operator, size: Number(value) });
    // Only the word `null` becomes `is null`. A variable that holds null is sent as it is, and equals nothing.
    const isNullWord = right.kind === 'literal' && value === null;
    if (operator === '=' && isNullWord) return builder.add({ kind: 'null', path });
    if (operator === '<>' && isNullWord) return builder.add({ kind: 'not-null', path });
    if (operator)
      return builder.compare(name, right.kind === 'unary' && right.operator === '~' ? '~*' : operator, value);
    if (expression.operator !== 'in')
      throw Halt.unsupported(
        `the operator \`${expression.operator}\` in a \`where\` query`,
        expression.operatorAt,
      );
    if (value instanceof GroovyRange)
      return builder.add({ kind: 'between', path, from: value.from, to: value.to });
    if (value instanceof DetachedCriteria)
      return builder.add({ kind: 'subquery', path, operator: 'in', query: value.criteria });
    return builder.add({ kind: 'in', path, values: yield* builder.orm.groovy.elementsOf(value) });
  }

  private *evaluate(expression: Syntax.Expression): Task<Value> {
    if (expression.kind === 'name' && this.given.has(expression.name))
      return this.given.get(expression.name) ?? null;
    if (expression.kind === 'unary' && expression.operator === '~')
      return yield* this.evaluate(expression.operand);
    if (
      expression.kind === 'call' &&
      expression.target === null &&
      /^(avg|min|max|sum|count|property)$/.test(String(expression.name))
    ) {
      throw Halt.unsupported('an aggregate in a `where` query', expression.at);
    }
    return yield* settle(this.closure.evaluate(expression));
  }
}

function namesOf(expression: Syntax.Expression): string[] | null {
  if (expression.kind === 'name') return [expression.name];
  if (expression.kind !== 'property' || typeof expression.name !== 'string') return null;
  const outer = namesOf(expression.target);
  return outer && [...outer, expression.name];
}

import {
  BigDecimal,
  classOf,
  convertNumber,
  GroovyCollection,
  GroovyRange,
  intValue,
  isInstance,
  isNumber,
  isText,
  longValue,
  settle,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Check, ConstraintDefinition } from './constraint.ts';
import { authorityOf, isCreditCard, isEmail, isPublicAuthority } from './text-checks.ts';
import { validator } from './validator.ts';

type Message = NonNullable<ConstraintDefinition['message']>;

function aboutProperty(name: string, complaint: string): Message {
  return { code: `default.${name}.message`, text: `Property [{0}] of class [{1}] ${complaint}` };
}

function aboutValue(name: string, complaint: string): Message {
  return aboutProperty(name, `with value [{2}] ${complaint}`);
}

function isString(type: GroovyClass): boolean {
  return type === types.String;
}

function isComparable(type: GroovyClass): boolean {
  return type.boxed.isSubclassOf(types.Comparable) || type.boxed.isSubclassOf(types.Number);
}

function hasSize(type: GroovyClass): boolean {
  return isString(type) || type.isSubclassOf(types.Collection) || type.componentType !== null;
}

function demandsType(type: GroovyClass): ConstraintDefinition['demands'] {
  return (parameter) => (isInstance(parameter, type) ? undefined : `be of type [${type.name}]`);
}

function demandsOwnType(parameter: Value, type: GroovyClass): string | undefined {
  return type.boxed.isSubclassOf(classOf(parameter))
    ? undefined
    : `be the same type as property: [${type.name}]`;
}

function* sizeOf({ value, groovy }: Check): Task<number> {
  return typeof value === 'string' ? value.length : (yield* groovy.elementsOf(value)).length;
}

function asInt(value: Value): number {
  return isNumber(value) ? intValue(value) : 0;
}

function* matches(text: Value, pattern: Value, groovy: Groovy): Task<boolean> {
  return (yield* groovy.invoke(text, 'matches', [yield* groovy.text(pattern)])) === true;
}

/** A constraint on the form of a text, which `true` turns on. */
function textForm(code: string, message: Message, test: (text: string) => boolean): ConstraintDefinition {
  return {
    message,
    supports: isString,
    demands: demandsType(types.Boolean),
    *check({ value, parameter, reject }) {
      if (parameter && !test(String(value))) yield* reject(code);
    },
  };
}

/** `sign` is 1 for an upper bound, and -1 for a lower one. */
function bound(code: string, message: Message, sign: number): ConstraintDefinition {
  return {
    message,
    supports: isComparable,
    demands: demandsOwnType,
    *check({ value, parameter, groovy, reject }) {
      if ((yield* groovy.compare(value, parameter)) * sign > 0) yield* reject(code, parameter);
    },
  };
}

function sizeBound(code: string, message: Message, sign: number): ConstraintDefinition {
  return {
    message,
    supports: hasSize,
    demands: demandsType(types.Number),
    *check(check) {
      const limit = asInt(check.parameter);
      if (((yield* sizeOf(check)) - limit) * sign > 0) yield* check.reject(code, limit);
    },
  };
}

export const BUILT_IN_CONSTRAINTS: Readonly<Record<string, ConstraintDefinition>> = {
  nullable: {
    message: aboutProperty('null', 'cannot be null'),
    vetoes: true,
    alsoChecks: [null],
    supports: (type) => !type.isPrimitive,
    demands: demandsType(types.Boolean),
    *check({ value, parameter, reject }) {
      if (value === null && !parameter) yield* reject('nullable');
    },
  },
  blank: {
    message: aboutProperty('blank', 'cannot be blank'),
    vetoes: true,
    alsoChecks: [''],
    supports: isString,
    demands: demandsType(types.Boolean),
    *check({ value, parameter, reject }) {
      if (!parameter && String(value).trim() === '') yield* reject('blank');
    },
  },
  email: textForm('email.invalid', aboutValue('invalid.email', 'is not a valid e-mail address'), isEmail),
  creditCard: textForm(
    'creditCard.invalid',
    aboutValue('invalid.creditCard', 'is not a valid credit card number'),
    isCreditCard,
  ),
  url: {
    message: aboutValue('invalid.url', 'is not a valid URL'),
    supports: isString,
    // Even `url: false` checks. A text or a list gives patterns for further hosts, such as `localhost`.
    *check({ value, parameter, groovy, reject }) {
      const authority = authorityOf(String(value));
      if (authority === undefined) return yield* reject('url.invalid');
      const patterns = parameter instanceof GroovyCollection ? parameter.items : [parameter].filter(isText);
      for (const pattern of patterns) if (yield* matches(authority, pattern, groovy)) return;
      if (!isPublicAuthority(authority)) yield* reject('url.invalid');
    },
  },
  matches: {
    message: aboutValue('doesnt.match', 'does not match the required pattern [{3}]'),
    supports: isString,
    demands: demandsType(types.CharSequence),
    *check({ value, parameter, groovy, reject }) {
      if (!(yield* matches(value, parameter, groovy))) yield* reject('matches.invalid', parameter);
    },
  },
  inList: {
    message: aboutValue('not.inlist', 'is not contained within the list [{3}]'),
    demands: demandsType(types.List),
    *check({ value, parameter, groovy, reject }) {
      if (!(yield* groovy.invoke(parameter, 'contains', [value]))) yield* reject('not.inList', parameter);
    },
  },
  notEqual: {
    message: aboutValue('not.equal', 'cannot equal [{3}]'),
    demands: demandsOwnType,
    *check({ value, parameter, groovy, reject }) {
      if (yield* settle(groovy.javaEquals(parameter, value))) yield* reject('notEqual', parameter);
    },
  },
  min: bound('min.notmet', aboutValue('invalid.min', 'is less than minimum value [{3}]'), -1),
  max: bound('max.exceeded', aboutValue('invalid.max', 'exceeds maximum value [{3}]'), 1),
  minSize: sizeBound(
    'minSize.notmet',
    aboutValue('invalid.min.size', 'is less than the minimum size of [{3}]'),
    -1,
  ),
  maxSize: sizeBound(
    'maxSize.exceeded',
    aboutValue('invalid.max.size', 'exceeds the maximum size of [{3}]'),
    1,
  ),
  size: {
    message: aboutValue('invalid.size', 'does not fall within the valid size range from [{3}] to [{4}]'),
    supports: hasSize,
    demands: demandsType(types.IntRange),
    *check(check) {
      if (!(check.parameter instanceof GroovyRange)) return;
      const { from, to } = check.parameter;
      const size = yield* sizeOf(check);
      if (size < asInt(from)) yield* check.reject('size.toosmall', from, to);
      else if (size > asInt(to)) yield* check.reject('size.toobig', from, to);
    },
  },
  range: {
    message: aboutValue('invalid.range', 'does not fall within the valid range from [{3}] to [{4}]'),
    supports: isComparable,
    demands: demandsType(types.Range),
    *check({ value, parameter, groovy, reject }) {
      if (!(parameter instanceof GroovyRange)) return;
      const { from, to } = parameter;
      // Grails compares only the whole parts, so 5.5 is within 1..5.
      const whole = (number: Value): Value => (isNumber(number) ? longValue(number) : number);
      const isDigits = isNumber(from) && typeof value === 'string' && /^[+-]?\d+$/.test(value);
      const compared = isDigits ? BigInt(value) : whole(value);
      if ((yield* groovy.compare(whole(from), compared)) > 0) yield* reject('range.toosmall', from, to);
      else if ((yield* groovy.compare(whole(to), compared)) < 0) yield* reject('range.toobig', from, to);
    },
  },
  scale: {
    supports: (type) => [types.BigDecimal, types.Double, types.Float].includes(type.boxed),
    demands: (parameter) => (typeof parameter === 'number' && parameter >= 0 ? undefined : 'be 0 or more'),
    // It rejects nothing, and rounds the property instead.
    *check({ target, value, property, parameter, groovy, profile }) {
      const decimal = yield* groovy.construct(types.BigDecimal, [yield* groovy.text(value)]);
      if (!(decimal instanceof BigDecimal)) return;
      const scale = profile.scalePads ? asInt(parameter) : Math.min(decimal.scale, asInt(parameter));
      const rounded = decimal.setScale(scale, 'HALF_UP');
      yield* groovy.setProperty(target, property.name, convertNumber(rounded, classOf(value)) ?? value);
    },
  },
  validator,
};

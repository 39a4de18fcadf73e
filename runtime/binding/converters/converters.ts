import { attempt } from '../../context/attempt.ts';
import type { RunContext } from '../../context/run-context.ts';
import {
  annotationOn,
  classOf,
  GroovyClass,
  intValue,
  isInstance,
  isNumber,
  types,
  type GroovyMap,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { itemsOf } from '../../validation/index.ts';
import {
  FORMATTED_CONVERTER,
  MULTIPART_FILE,
  ORDER,
  ORDERED,
  SourceView,
  STRUCTURED_EDITOR,
  VALUE_CONVERTER,
} from '../binding-classes.ts';
import type { BindingProfile } from '../profile.ts';
import { fromText, type Conversion, type ValueConverter } from './converter.ts';
import {
  assembleDate,
  dateConverter,
  isJavaTime,
  javaTimeConverters,
  parseInFormat,
  takesDateStruct,
} from './dates.ts';
import { NUMBER_CONVERTERS } from './numbers.ts';

const LOWEST_PRECEDENCE = 2 ** 31 - 1;

const firstOf = (value: Value): Value => itemsOf(value)?.[0] ?? value;

const UUID_CONVERTER = fromText(
  'defaultUUIDConverter',
  'java.util.UUID',
  function* (text, type, { groovy, step }) {
    const parsed = yield* attempt(groovy.invoke(type, 'fromString', [text]));
    step(parsed.failure ? 'no UUID, so null' : 'read as UUID');
    return parsed.failure ? null : parsed.value;
  },
);

const OTHER_CONVERTERS: readonly ValueConverter[] = [
  {
    name: 'byteArrayConverter',
    targetName: types.byte.arrayType().name,
    *canConvert(value) {
      return isInstance(firstOf(value), MULTIPART_FILE);
    },
    convert(value, _, { groovy, step }) {
      step("take the file's bytes");
      return groovy.invoke(firstOf(value), 'getBytes');
    },
  },
  fromText('defaultCurrencyConverter', 'java.util.Currency', (text, type, { groovy }) =>
    groovy.invoke(type, 'getInstance', [text]),
  ),
  fromText('timeZoneConverter', 'java.util.TimeZone', (text, type, { groovy }) =>
    groovy.invoke(type, 'getTimeZone', [text]),
  ),
];

/** Grails' converters, with those that the application adds as beans. */
export class Converters {
  private valueConverters: ValueConverter[];
  private readonly formatted: Map<Value, Value> = new Map();
  private readonly structured: Map<Value, Value> = new Map();

  constructor(
    private readonly context: RunContext,
    private readonly profile: BindingProfile,
  ) {
    const { settings } = context;
    const patterns = settings.texts('grails.databinding.dateFormats') ?? profile.dateFormats;
    const lenient = settings.flag('grails.databinding.dateParsingLenient') ?? profile.lenientDates;
    this.valueConverters = [
      ...NUMBER_CONVERTERS,
      ...OTHER_CONVERTERS,
      ...(profile.hasUuidConverter ? [UUID_CONVERTER] : []),
      dateConverter(patterns, lenient),
      ...(profile.convertsJavaTime ? javaTimeConverters(patterns) : []),
    ];
  }

  /** A converter of the application comes after Grails' own, unless it has an order or takes the name of one. */
  *addBeans(): Task<void> {
    const { beans, groovy } = this.context;
    const orders = new Map<ValueConverter, number>();
    for (const name of beans.namesOfType(VALUE_CONVERTER)) {
      const bean = (yield* beans.get(name)) ?? null;
      const converter = yield* this.adapt(name, bean);
      orders.set(converter, yield* this.orderOf(bean));
      this.valueConverters = [...this.valueConverters.filter((other) => other.name !== name), converter];
    }
    const orderOf = (converter: ValueConverter): number => orders.get(converter) ?? LOWEST_PRECEDENCE;
    this.valueConverters.sort((left, right) => orderOf(left) - orderOf(right));
    for (const bean of yield* beans.all(FORMATTED_CONVERTER)) {
      this.formatted.set(yield* groovy.invoke(bean, 'getTargetType'), bean);
    }
    for (const bean of yield* beans.all(STRUCTURED_EDITOR)) {
      this.structured.set(yield* groovy.invoke(bean, 'getTargetType'), bean);
    }
  }

  *find(type: GroovyClass, value: Value): Task<ValueConverter | undefined> {
    for (const converter of this.valueConverters) {
      if (converter.targetName === type.name && (yield* converter.canConvert(value))) return converter;
    }
    return undefined;
  }

  takesFormat(type: GroovyClass): boolean {
    return (
      this.formatted.has(type) || type === types.Date || (this.profile.convertsJavaTime && isJavaTime(type))
    );
  }

  /** For a property with `@BindingFormat`. */
  *convertInFormat(value: Value, type: GroovyClass, format: string, conversion: Conversion): Task<Value> {
    const bean = this.formatted.get(type);
    conversion.step(`${bean ? classOf(bean).simpleName : '@BindingFormat'} with the format ${format}`);
    if (bean) return yield* conversion.groovy.invoke(bean, 'convert', [value, format]);
    if (type === types.Date && (typeof value !== 'string' || value === '')) {
      if (isInstance(value, type)) return value;
      if (this.profile.oddFormattedDate === 'null') return null;
      throw conversion.groovy.error(types.ParseException, 'Unparseable date');
    }
    return yield* parseInFormat(value, type, format, false, conversion);
  }

  takesStruct(type: GroovyClass): boolean {
    const isBuilt = this.profile.convertsJavaTime || type.packageName !== 'java.time';
    return this.structured.has(type) || (takesDateStruct(type) && isBuilt);
  }

  *assemble(
    object: Value,
    name: string,
    source: GroovyMap,
    type: GroovyClass,
    conversion: Conversion,
  ): Task<Value> {
    const bean = this.structured.get(type);
    if (!bean) return yield* assembleDate(name, source, type, conversion);
    conversion.step(classOf(bean).simpleName);
    return yield* conversion.groovy.invoke(bean, 'getPropertyValue', [object, name, new SourceView(source)]);
  }

  private *adapt(name: string, bean: Value): Task<ValueConverter> {
    const { groovy } = this.context;
    const target = yield* groovy.invoke(bean, 'getTargetType');
    return {
      name,
      targetName: target instanceof GroovyClass ? target.name : '',
      *canConvert(value) {
        return yield* groovy.truth(yield* groovy.invoke(bean, 'canConvert', [value]));
      },
      convert(value, _, { step }) {
        step(classOf(bean).simpleName);
        return groovy.invoke(bean, 'convert', [value]);
      },
    };
  }

  private *orderOf(bean: Value): Task<number> {
    const { groovy } = this.context;
    const annotation = annotationOn(classOf(bean), ORDER);
    const order = isInstance(bean, ORDERED)
      ? yield* groovy.invoke(bean, 'getOrder')
      : annotation && (yield* groovy.annotationValue(annotation, 'value'));
    return isNumber(order) ? intValue(order) : LOWEST_PRECEDENCE;
  }
}

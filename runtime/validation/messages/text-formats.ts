import type { Groovy, GroovyClass, Task, Value } from '../../groovy/index.ts';

/** A locale as Java prints it, such as `de` or `en_US`. */
export type LocaleName = string;

export const DEFAULT_LOCALE: LocaleName = 'en_US';

export type NumberStyle = 'number' | 'integer' | 'percent' | 'currency';

/** In the order of `DateFormat`'s constants. */
export const DATE_STYLES: readonly string[] = ['FULL', 'LONG', 'MEDIUM', 'SHORT'];

const NUMBER_FACTORIES: Readonly<Record<NumberStyle, string>> = {
  number: 'getInstance',
  integer: 'getIntegerInstance',
  percent: 'getPercentInstance',
  currency: 'getCurrencyInstance',
};

/** Reads `de-CH` and `de_ch` alike. */
export function parseLocale(text: string): LocaleName {
  const [language = '', country] = text.trim().split(/[-_]/);
  return language.toLowerCase() + (country ? `_${country.toUpperCase()}` : '');
}

export function isNumberStyle(name: string): name is NumberStyle {
  return Object.hasOwn(NUMBER_FACTORIES, name);
}

/** The JDK's formats, made as Groovy code would make them. */
export class TextFormats {
  constructor(private readonly groovy: Groovy) {}

  javaClass(name: string): GroovyClass {
    const type = this.groovy.findClass(name);
    if (!type) throw this.groovy.unsupported(`the class \`${name}\``);
    return type;
  }

  locale(name: LocaleName): Task<Value> {
    return this.groovy.construct(this.javaClass('java.util.Locale'), name.split('_'));
  }

  *numberFormat(style: NumberStyle, locale: LocaleName): Task<Value> {
    const type = this.javaClass('java.text.NumberFormat');
    return yield* this.groovy.invoke(type, NUMBER_FACTORIES[style], [yield* this.locale(locale)]);
  }

  *decimalFormat(pattern: string, locale: LocaleName): Task<Value> {
    const symbolsClass = this.javaClass('java.text.DecimalFormatSymbols');
    const symbols = yield* this.groovy.construct(symbolsClass, [yield* this.locale(locale)]);
    return yield* this.groovy.construct(this.javaClass('java.text.DecimalFormat'), [pattern, symbols]);
  }

  *dateFormat(pattern: string, locale: LocaleName = DEFAULT_LOCALE): Task<Value> {
    const type = this.javaClass('java.text.SimpleDateFormat');
    return yield* this.groovy.construct(type, [pattern, yield* this.locale(locale)]);
  }

  /** A style is one of `DATE_STYLES`, or null to leave that half out. */
  *styledDateFormat(date: string | null, time: string | null, locale: LocaleName): Task<Value> {
    const styles = [date, time].flatMap((style) => (style === null ? [] : DATE_STYLES.indexOf(style)));
    const factory = `get${date === null ? '' : 'Date'}${time === null ? '' : 'Time'}Instance`;
    const type = this.javaClass('java.text.DateFormat');
    return yield* this.groovy.invoke(type, factory, [...styles, yield* this.locale(locale)]);
  }

  *format(format: Value, value: Value): Task<string> {
    return yield* this.groovy.text(yield* this.groovy.invoke(format, 'format', [value]));
  }
}

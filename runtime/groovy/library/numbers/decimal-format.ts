import { BigDecimal } from '../../model/big-decimal.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { LIMITS } from '../../model/limits.ts';
import {
  decimalValue,
  doubleValue,
  GroovyDouble,
  type GroovyNumber,
  isNumber,
  longValue,
} from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { GroovyCharacter } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { DEFAULT_LOCALE, type Locale } from '../text/locale.ts';
import { calculate, compareNumbers, divide, MULTIPLICATION } from './arithmetic.ts';
import { exactDecimal, modeOf, rounded } from './big-numbers.ts';
import { groupDigits, type NumberSymbols, symbolsOf } from './symbols.ts';

const numberFormatClass = libraryClass('java.text.NumberFormat', { isAbstract: true });
const decimalFormatClass = libraryClass('java.text.DecimalFormat', { superclass: numberFormatClass });
const symbolsClass = libraryClass('java.text.DecimalFormatSymbols');

const CURRENCIES = new Map(Object.entries({ US: '$', CA: '$', GB: '£', DE: '€', FR: '€', ES: '€', IT: '€' }));
const SUBPATTERN = /^((?:'[^']*'|[^#0,.'])*)([#0,]*)(?:\.(0*)(#*))?(.*)$/;

class FormatSymbols extends GroovyObject {
  readonly type = symbolsClass;
  decimal: string;
  grouping: string;
  currency: string;

  constructor(locale: Locale, groovy: Groovy) {
    super();
    ({ decimal: this.decimal, grouping: this.grouping } = symbolsOf(locale, groovy));
    this.currency = CURRENCIES.get(locale.country) ?? '¤';
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    DecimalFormatSymbols: FormatSymbols;
  }
}

class DecimalFormat extends GroovyObject {
  readonly type = decimalFormatClass;
  minimumIntegerDigits = 1;
  minimumFractionDigits = 0;
  maximumFractionDigits = 3;
  groupingSize = 3;
  groupingUsed = true;
  parseBigDecimal = false;
  parseIntegerOnly = false;
  mode = modeOf(6);
  private affixes = { positive: ['', ''], negative: ['-', ''] };
  private isPercent = false;

  constructor(
    pattern: string,
    public symbols: FormatSymbols,
    groovy: Groovy,
  ) {
    super();
    this.apply(pattern, groovy);
  }

  apply(pattern: string, groovy: Groovy): void {
    const [positive = [], negative] = pattern.split(';').map((part) => SUBPATTERN.exec(part) ?? []);
    const [, prefix = '', whole = '', required = '', optional = '', suffix = ''] = positive;
    if (/^E0|^[#0.,]/.test(suffix)) throw groovy.unsupported(`the number pattern ${pattern}`);
    const zeros = whole.replace(/[#,]/g, '').length;
    this.minimumIntegerDigits = zeros === 0 && required === '' && optional !== '' && whole !== '' ? 1 : zeros;
    this.minimumFractionDigits = required.length;
    this.maximumFractionDigits = required.length + optional.length;
    this.groupingUsed = whole.includes(',');
    this.groupingSize = this.groupingUsed ? whole.length - whole.lastIndexOf(',') - 1 : 0;
    this.isPercent = (prefix + suffix).replace(/'[^']*'/g, '').includes('%');
    this.affixes = {
      positive: [prefix, suffix],
      negative: negative ? [negative[1] ?? '', negative[5] ?? ''] : [`-${prefix}`, suffix],
    };
  }

  format(number: GroovyNumber, groovy: Groovy): string {
    const [prefix, suffix] = this.affixesFor(compareNumbers(number, 0) < 0);
    if (number instanceof GroovyDouble && !Number.isFinite(number.value))
      return Number.isNaN(number.value) ? 'NaN' : `${prefix}∞${suffix}`;
    const scaled = this.isPercent ? calculate(MULTIPLICATION, number, 100, groovy) : number;
    // A double rounds by its exact value, but never shows more digits than its shortest form.
    const isExact = scaled instanceof GroovyDouble && decimalValue(scaled).scale > this.maximumFractionDigits;
    const decimal = isExact ? exactDecimal(scaled.value) : decimalValue(scaled);
    const digits = rounded(
      this.mode,
      (rounding) => decimal.setScale(this.maximumFractionDigits, rounding),
      groovy,
    );
    const [integer = '', decimals = ''] = digits.toPlainString().replace('-', '').split('.');
    const fraction = decimals.replace(/0+$/, '').padEnd(this.minimumFractionDigits, '0');
    const whole = integer
      .replace(/^0$/, '')
      .padStart(this.minimumIntegerDigits || Number(fraction === ''), '0');
    const grouped =
      this.groupingUsed && this.groupingSize > 0
        ? groupDigits(whole, this.groupingSize, this.symbols.grouping)
        : whole;
    return `${prefix}${grouped}${fraction && this.symbols.decimal}${fraction}${suffix}`;
  }

  /** Reads as much as is a number, and ignores the rest. */
  tryParse(text: string, start: number, groovy: Groovy): { number: GroovyNumber | null; index: number } {
    groovy.spend(20 + text.length);
    for (const isNegative of [true, false]) {
      const [prefix, suffix] = this.affixesFor(isNegative);
      const { digits, end } = this.scan(text, start + prefix.length);
      const decimal =
        text.startsWith(prefix, start) && text.startsWith(suffix, end) ? BigDecimal.parse(digits) : null;
      if (decimal)
        return {
          number: this.numberFrom(isNegative ? decimal.negate() : decimal, groovy),
          index: end + suffix.length,
        };
    }
    return { number: null, index: start };
  }

  private scan(text: string, start: number): { digits: string; end: number } {
    let [digits, end] = ['', start];
    for (let index = start; index < text.length; index++) {
      const character = text.charAt(index);
      const isWhole = !digits.includes('.');
      if (character === this.symbols.grouping && this.groupingUsed && isWhole) continue;
      if (character === this.symbols.decimal && isWhole && !this.parseIntegerOnly) digits += '.';
      else if (/\d/.test(character)) digits += character;
      else break;
      end = index + 1;
    }
    const exponent = /^E-?\d{1,3}/.exec(text.slice(end))?.[0] ?? '';
    return { digits: digits + exponent, end: end + exponent.length };
  }

  private numberFrom(written: BigDecimal, groovy: Groovy): GroovyNumber {
    const decimal = this.isPercent ? decimalValue(divide(written, 100, groovy)) : written;
    if (this.parseBigDecimal) return decimal;
    return compareNumbers(longValue(decimal), decimal) === 0
      ? longValue(decimal)
      : new GroovyDouble(doubleValue(decimal));
  }

  private affixesFor(isNegative: boolean): [string, string] {
    const expand = (affix = ''): string =>
      affix.replace(/'([^']*)'|¤/g, (_, quoted?: string) =>
        quoted === undefined ? this.symbols.currency : quoted || "'",
      );
    const [prefix, suffix] = isNegative ? this.affixes.negative : this.affixes.positive;
    return [expand(prefix), expand(suffix)];
  }
}

function standard(
  pattern: (symbols: NumberSymbols) => string,
): (type: GroovyClass, args: [Locale | undefined], groovy: Groovy) => DecimalFormat {
  return (_, [locale = DEFAULT_LOCALE], groovy) =>
    new DecimalFormat(pattern(symbolsOf(locale, groovy)), new FormatSymbols(locale, groovy), groovy);
}

implementStatics(numberFormatClass)({
  'getInstance|getNumberInstance(Locale?)': standard(() => '#,##0.###'),
  'getIntegerInstance(Locale?)': (...args) =>
    Object.assign(standard(() => '#,##0')(...args), { parseIntegerOnly: true }),
  'getPercentInstance(Locale?)': standard((symbols) => symbols.percentPattern),
  'getCurrencyInstance(Locale?)': standard((symbols) => symbols.currencyPattern),
});

implementStatics(decimalFormatClass)({
  'new(String?, DecimalFormatSymbols?)': (_, [pattern = '#,##0.###', symbols], groovy) =>
    new DecimalFormat(pattern, symbols ?? new FormatSymbols(DEFAULT_LOCALE, groovy), groovy),
});

implement<DecimalFormat>(numberFormatClass)({
  'format(Object)': (self, [value], groovy) => {
    if (isNumber(value)) return self.format(value, groovy);
    throw groovy.error(types.IllegalArgumentException, 'Cannot format given Object as a Number');
  },
  'parse(String)': (self, [text], groovy) => {
    const { number } = self.tryParse(text, 0, groovy);
    if (number === null) throw groovy.error(types.ParseException, `Unparseable number: "${text}"`);
    return number;
  },
  'parse(String, ParsePosition)': (self, [text, position], groovy) => {
    const { number, index } = self.tryParse(text, position.index, groovy);
    position.moveTo(index, number !== null);
    return number;
  },
  'applyPattern(String)': (self, [pattern], groovy) => nothing(self.apply(pattern, groovy)),
  'setRoundingMode(RoundingMode)': (self, [mode]) => nothing((self.mode = modeOf(mode))),
  'getDecimalFormatSymbols()': (self) => self.symbols,
  'setDecimalFormatSymbols(DecimalFormatSymbols)': (self, [symbols]) => nothing((self.symbols = symbols)),
  'getMinimumFractionDigits()': (self) => self.minimumFractionDigits,
  'getMaximumFractionDigits()': (self) => self.maximumFractionDigits,
  'setMinimumFractionDigits(int)': (self, [count]) =>
    nothing(
      Object.assign(self, {
        minimumFractionDigits: count,
        maximumFractionDigits: Math.max(count, self.maximumFractionDigits),
      }),
    ),
  'setMaximumFractionDigits(int)': (self, [count]) =>
    nothing(
      Object.assign(self, {
        maximumFractionDigits: count,
        minimumFractionDigits: Math.min(count, self.minimumFractionDigits),
      }),
    ),
  'setMinimumIntegerDigits(int)': (self, [count]) =>
    nothing((self.minimumIntegerDigits = Math.min(count, LIMITS.digits))),
  'setGroupingSize(int)': (self, [size]) => nothing((self.groupingSize = size)),
  'setGroupingUsed(boolean)': (self, [isUsed]) => nothing((self.groupingUsed = isUsed)),
  'setParseBigDecimal(boolean)': (self, [isOn]) => nothing((self.parseBigDecimal = isOn)),
  'setParseIntegerOnly(boolean)': (self, [isOn]) => nothing((self.parseIntegerOnly = isOn)),
});

implementStatics(symbolsClass)({
  'new|getInstance(Locale?)': (_, [locale = DEFAULT_LOCALE], groovy) => new FormatSymbols(locale, groovy),
});
implement<FormatSymbols>(symbolsClass)({
  'getDecimalSeparator()': (self) => new GroovyCharacter(self.decimal),
  'setDecimalSeparator(char)': (self, [character]) => nothing((self.decimal = character)),
  'getGroupingSeparator()': (self) => new GroovyCharacter(self.grouping),
  'setGroupingSeparator(char)': (self, [character]) => nothing((self.grouping = character)),
  'getCurrencySymbol()': (self) => self.currency,
  'setCurrencySymbol(String)': (self, [symbol]) => nothing((self.currency = symbol)),
});

import {
  doubleValue,
  GroovyDate,
  isNumber,
  types,
  type Groovy,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { DATE_STYLES, isNumberStyle, TextFormats, type LocaleName } from './text-formats.ts';

/** `java.text.MessageFormat`, with its rule that an apostrophe starts quoted text. */
export class MessageFormat {
  private readonly formats: TextFormats;

  constructor(
    private readonly groovy: Groovy,
    private readonly locale: LocaleName,
  ) {
    this.formats = new TextFormats(groovy);
  }

  *format(pattern: string, args: readonly Value[]): Task<string> {
    let result = '';
    let quoted = false;
    for (let index = 0; index < pattern.length; index++) {
      const char = pattern.charAt(index);
      if (char === "'" && pattern[index + 1] === "'") {
        result += pattern.charAt(index++);
      } else if (char === "'") {
        quoted = !quoted;
      } else if (char === '{' && !quoted) {
        const end = this.closingBrace(pattern, index);
        result += yield* this.placeholder(pattern.slice(index + 1, end), args);
        index = end;
      } else {
        result += char;
      }
    }
    return result;
  }

  private closingBrace(pattern: string, start: number): number {
    let depth = 0;
    let quoted = false;
    for (let index = start; index < pattern.length; index++) {
      if (pattern[index] === "'") quoted = !quoted;
      else if (pattern[index] === '{' && !quoted) depth++;
      else if (pattern[index] === '}' && !quoted && --depth === 0) return index;
    }
    throw this.groovy.error(types.IllegalArgumentException, 'Unmatched braces in the pattern.');
  }

  private *placeholder(text: string, args: readonly Value[]): Task<string> {
    const [number = '', kind = '', ...rest] = text.split(',');
    if (!/^\d+$/.test(number)) {
      const cause = this.groovy.error(types.NumberFormatException, `For input string: "${number}"`).throwable;
      throw this.groovy.error(
        types.IllegalArgumentException,
        `can't parse argument number: ${number}`,
        cause,
      );
    }
    const value = args[Number(number)];
    if (value === undefined) return `{${number}}`;
    if (value === null) return 'null';
    const style = rest.join(',');
    if (kind.trim() === 'choice') return yield* this.choose(style, value, args);
    const format = yield* this.formatFor(kind.trim(), style, value);
    return format === null ? yield* this.groovy.text(value) : yield* this.formats.format(format, value);
  }

  private *formatFor(kind: string, style: string, value: Value): Task<Value> {
    const { formats, locale } = this;
    if (kind === 'number' || (kind === '' && isNumber(value))) {
      const named = style.trim() || 'number';
      return yield* isNumberStyle(named)
        ? formats.numberFormat(named, locale)
        : formats.decimalFormat(style, locale);
    }
    if (kind === '')
      return value instanceof GroovyDate ? yield* formats.styledDateFormat('SHORT', 'SHORT', locale) : null;
    if (kind !== 'date' && kind !== 'time') {
      throw this.groovy.error(types.IllegalArgumentException, `unknown format type: ${kind}`);
    }
    const named = style.trim().toUpperCase() || 'MEDIUM';
    if (!DATE_STYLES.includes(named)) return yield* formats.dateFormat(style, locale);
    return yield* formats.styledDateFormat(
      kind === 'date' ? named : null,
      kind === 'time' ? named : null,
      locale,
    );
  }

  /** `0#none|1#one|1<many`: the last choice whose limit the number reaches, or else the first. */
  private *choose(style: string, value: Value, args: readonly Value[]): Task<string> {
    if (!isNumber(value)) {
      throw this.groovy.error(types.IllegalArgumentException, 'Cannot format given Object as a Number');
    }
    const choices = [...style.matchAll(/([^#<≤|]+)([#<≤])((?:'[^']*'|[^|])*)/g)];
    const reached = choices.findLast(([, limit, relation]) =>
      relation === '<' ? doubleValue(value) > Number(limit) : doubleValue(value) >= Number(limit),
    );
    const text = ((reached ?? choices[0])?.[3] ?? '').replace(/'('?)/g, '$1');
    return text.includes('{') ? yield* this.format(text, args) : text;
  }
}

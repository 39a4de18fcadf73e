import { nativeClosure } from '../../model/closure.ts';
import { GroovyArray, listOf } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize, checkStringLength } from '../../model/limits.ts';
import { andThen, type Eventually } from '../../model/task.ts';
import { GroovyCharacter, GString, hashOfText } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementOnText, implementStatics } from '../implement.ts';
import { areEqual, compareText } from '../objects/equality.ts';
import { javaText, textOf } from '../objects/text.ts';
import { formatText } from './format.ts';

// What java.lang.String declares. GStrings and other CharSequences answer to it too.

export function substring(text: string, begin: number, end: number, groovy: Groovy): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw groovy.error(
    types.StringIndexOutOfBoundsException,
    `begin ${begin}, end ${end}, length ${text.length}`,
  );
}

export function repeat(
  text: string,
  count: number,
  groovy: Groovy,
  complaint = `count is negative: ${count}`,
): string {
  if (count < 0) throw groovy.error(types.IllegalArgumentException, complaint);
  checkStringLength(text.length * count);
  return text.repeat(count);
}

export function charactersOf(text: string, groovy: Groovy): string[] {
  checkCollectionSize(text.length);
  groovy.spend(text.length);
  return text.split('');
}

function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text.charCodeAt(start) <= 32) start++;
  while (end > start && text.charCodeAt(end - 1) <= 32) end--;
  return text.slice(start, end);
}

function replace(text: string, [target, replacement]: [string, string], groovy: Groovy): string {
  const parts = target === '' ? ['', ...text, ''] : text.split(target);
  checkStringLength(text.length + (parts.length - 1) * (replacement.length - target.length));
  groovy.spend(parts.length);
  return parts.join(replacement);
}

/** `indexOf` takes a string, a character or a character's code. */
function needle(value: Value, groovy: Groovy): Eventually<string> {
  if (value === null) throw groovy.error(types.NullPointerException, null);
  return typeof value === 'number' ? String.fromCharCode(value) : textOf(value, groovy);
}

implementOnText({
  'length|size()': (text) => text.length,
  'isEmpty()': (text) => text === '',
  'isBlank|isAllWhitespace()': (text) => text.trim() === '',
  'charAt(int)': (text, [index], groovy) => {
    if (index >= 0 && index < text.length) return new GroovyCharacter(text.charAt(index));
    throw groovy.error(types.StringIndexOutOfBoundsException, `String index out of range: ${index}`);
  },
  'codePointAt(int)': (text, [index], groovy) =>
    substring(text, index, Math.max(index + 1, text.length), groovy).codePointAt(0) ?? 0,
  'substring|subSequence(int, int?)': (text, [begin, end = text.length], groovy) =>
    substring(text, begin, end, groovy),
  'indexOf(Object, int?)': (text, [wanted, from], groovy) =>
    andThen(needle(wanted, groovy), (part) => text.indexOf(part, from)),
  'lastIndexOf(Object, int?)': (text, [wanted, from], groovy) =>
    andThen(needle(wanted, groovy), (part) =>
      from !== undefined && from < 0 ? -1 : text.lastIndexOf(part, from),
    ),
  'contains(CharSequence)': (text, [part]) => text.includes(part),
  'startsWith(String, int?)': (text, [prefix, offset]) => text.startsWith(prefix, offset),
  'endsWith(String)': (text, [suffix]) => text.endsWith(suffix),
  'equalsIgnoreCase(String | null)': (text, [other]) => text.toLowerCase() === other?.toLowerCase(),
  'contentEquals(CharSequence)': (text, [other]) => text === other,
  'compareTo(String)': (text, [other]) => compareText(text, other),
  'compareToIgnoreCase(String)': (text, [other]) => compareText(text.toLowerCase(), other.toLowerCase()),
  'concat(String)': (text, [other]) => text + other,
  'repeat(int)': (text, [count], groovy) => repeat(text, count, groovy),
  'replace(CharSequence, CharSequence)': replace,
  'replace(char, char)': replace,
  'toLowerCase(Locale?)': (text) => text.toLowerCase(),
  'toUpperCase(Locale?)': (text) => text.toUpperCase(),
  'trim()': trim,
  'strip()': (text) => text.trim(),
  'stripLeading()': (text) => text.trimStart(),
  'stripTrailing()': (text) => text.trimEnd(),
  'intern()': (text) => text,
  'toCharArray|getChars()': (text, _, groovy) =>
    new GroovyArray(
      types.char,
      charactersOf(text, groovy).map((character) => new GroovyCharacter(character)),
    ),
  'formatted(Object...)': (text, args, groovy) => formatText(text, args, groovy),
});

implement<GString>(types.GString)({
  'equals(Object)': (self, [other], groovy) => other instanceof GString && areEqual(self, other, groovy),
  'hashCode()': (self, _, groovy) => andThen(textOf(self, groovy), (text) => (37 + hashOfText(text)) | 0),
  'getStrings()': (self) => new GroovyArray(types.String, [...self.strings]),
  'getValues()': (self) => new GroovyArray(types.Object, [...self.values]),
  'plus(CharSequence)': (self, [text], groovy) => {
    groovy.spend(self.strings.length >> 2);
    const last = (self.strings.at(-1) ?? '') + text;
    checkStringLength(last.length);
    return new GString(self.strings.with(-1, last), self.values);
  },
});

function join(separator: string, items: Value[], groovy: Groovy): Eventually<Value> {
  return groovy.dispatch(listOf(items), 'join', [separator]);
}

implementStatics(types.String)({
  'new(CharSequence?)': (_, [text = '']) => text,
  'new|valueOf(char[])': (_, [characters], groovy) => textOf(characters, groovy),
  'valueOf(Object)': (_, [value], groovy) => javaText(value, groovy),
  'format(String, Object...)': (_, [template, ...args], groovy) => formatText(template, args, groovy),
  'format(Locale, String, Object...)': (_, [locale, template, ...args], groovy) =>
    formatText(template, args, groovy, locale),
  'join(CharSequence, Iterable)': (_, [separator, items], groovy) => join(separator, items, groovy),
  'join(CharSequence, CharSequence...)': (_, [separator, ...items], groovy) => join(separator, items, groovy),
});

addConstants(types.String, {
  CASE_INSENSITIVE_ORDER: nativeClosure(
    ([left = null, ...right], groovy) => groovy.dispatch(left, 'compareToIgnoreCase', right),
    2,
  ),
});

import type { CharacterTest } from './syntax.ts';

function testFor(characterClass: string): CharacterTest {
  const pattern = new RegExp(characterClass, 'u');
  const ascii = Array.from({ length: 128 }, (_, code) => pattern.test(String.fromCharCode(code)));
  return (code) => ascii[code] ?? pattern.test(String.fromCodePoint(code));
}

function tests(classes: Record<string, string>): Map<string, CharacterTest> {
  return new Map(Object.entries(classes).map(([name, characterClass]) => [name, testFor(characterClass)]));
}

const SHORTHANDS = tests({
  d: '\\d',
  w: '\\w',
  s: '[ \\t-\\r]',
  h: '[\\t\\p{Zs}]',
  v: '[\\n-\\r\\x85\\u2028\\u2029]',
});
const UNICODE_SHORTHANDS = tests({ d: '\\p{Nd}', w: '[\\p{L}\\p{M}\\p{Nd}_]', s: '\\p{White_Space}' });
const POSIX = new Map(
  Object.entries({
    Lower: '[a-z]',
    Upper: '[A-Z]',
    ASCII: '[\\0-\\x7f]',
    Alpha: '[a-zA-Z]',
    Digit: '\\d',
    Alnum: '[a-zA-Z\\d]',
    Punct: '[!-/:-@[-`{-~]',
    Graph: '[!-~]',
    Print: '[ -~]',
    Blank: '[ \\t]',
    Cntrl: '[\\0-\\x1f\\x7f]',
    XDigit: '[\\da-fA-F]',
    Space: '[ \\t-\\r]',
    javaLowerCase: '\\p{Ll}',
    javaUpperCase: '\\p{Lu}',
    InCombiningDiacriticalMarks: '[\\u0300-\\u036f]',
  }),
);

export function shorthand(letter: string, isUnicode: boolean): CharacterTest | undefined {
  return (isUnicode ? UNICODE_SHORTHANDS.get(letter) : undefined) ?? SHORTHANDS.get(letter);
}

/** For `\p{Name}`. */
export function propertyNamed(name: string): CharacterTest | undefined {
  const posix = POSIX.get(name);
  if (posix) return testFor(posix);
  const bare = /^(?:Is)?(\w+)$/.exec(name)?.[1];
  for (const property of bare ? [bare, `Script=${bare}`] : []) {
    try {
      return testFor(`\\p{${property}}`);
    } catch {
      continue;
    }
  }
  return undefined;
}

export function ignoringCase(test: CharacterTest, isUnicode: boolean): CharacterTest {
  return (code) => {
    if (test(code)) return true;
    if (code > 127 && !isUnicode) return false;
    const character = String.fromCodePoint(code);
    return (
      test(character.toLowerCase().codePointAt(0) ?? code) ||
      test(character.toUpperCase().codePointAt(0) ?? code)
    );
  };
}

export function isLineEnd(code: number): boolean {
  return code === 10 || code === 13 || code === 0x85 || code === 0x2028 || code === 0x2029;
}

function splitsCrLf(text: string, index: number): boolean {
  return text[index - 1] === '\r' && text[index] === '\n';
}

export function atLineStart(text: string, index: number): boolean {
  return (
    index < text.length &&
    (index === 0 || (isLineEnd(text.charCodeAt(index - 1)) && !splitsCrLf(text, index)))
  );
}

export function atLineEnd(text: string, index: number): boolean {
  return index === text.length || (isLineEnd(text.charCodeAt(index)) && !splitsCrLf(text, index));
}

export function atLastLineEnd(text: string, index: number): boolean {
  return atLineEnd(text, index) && text.length - index <= (splitsCrLf(text, index + 1) ? 2 : 1);
}

const isWordCharacter = testFor('[\\p{L}\\p{Nd}_]');

function atWordBoundary(text: string, index: number): boolean {
  return isWordCharacter(text.codePointAt(index - 1) ?? 0) !== isWordCharacter(text.codePointAt(index) ?? 0);
}

export const ANCHORS = new Map<string, (text: string, index: number) => boolean>([
  ['b', atWordBoundary],
  ['B', (text, index) => !atWordBoundary(text, index)],
  ['A', (_, index) => index === 0],
  ['z', (text, index) => index === text.length],
  ['Z', atLastLineEnd],
]);

import { addBehaviour } from '../../model/define.ts';
import type { NativeFunction } from '../../model/signature.ts';
import { GroovyCharacter } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import { implement, implementStatics } from '../implement.ts';
import { asNumber } from '../objects/equality.ts';

const KINDS = {
  isDigit: /\p{Nd}/u,
  isLetter: /\p{L}/u,
  isAlphabetic: /\p{Alphabetic}/u,
  isLetterOrDigit: /[\p{L}\p{Nd}]/u,
  isUpperCase: /\p{Uppercase}/u,
  isLowerCase: /\p{Lowercase}/u,
  isWhitespace: /(?![\u00a0\u2007\u202f\ufeff])\s/u,
};

for (const [name, pattern] of Object.entries(KINDS)) {
  addBehaviour<GroovyCharacter>(types.Character.behaviour, {
    methods: { [`${name}()`]: (self) => pattern.test(self.text) },
    statics: { [`${name}(char)`]: (_, [character]) => pattern.test(String(character)) },
  });
}

function character(text: string): GroovyCharacter {
  return new GroovyCharacter(text.charAt(0));
}

implement<GroovyCharacter>(types.Character)({
  'charValue()': (self) => self,
  'toUpperCase()': (self) => character(self.text.toUpperCase()),
  'toLowerCase()': (self) => character(self.text.toLowerCase()),
  'next()': (self) => character(String.fromCharCode(self.code + 1)),
  'previous()': (self) => character(String.fromCharCode(self.code - 1)),
  'plus(String)': (self, [text]) => self.text + text,
  'asBoolean()': (self) => self.code !== 0,
  'equals(Object)': (self, [other]) => other instanceof GroovyCharacter && other.text === self.text,
  'hashCode()': (self) => self.code,
});

for (const name of ['plus', 'minus', 'multiply', 'div', 'intdiv', 'compareTo']) {
  const asCode: NativeFunction<GroovyCharacter> = (self, [other = null], groovy) =>
    groovy.dispatch(self.code, name, [asNumber(other)]);
  addBehaviour(types.Character.behaviour, {
    methods: { [`${name}(Number)`]: asCode, [`${name}(Character)`]: asCode },
  });
}

implementStatics(types.Character)({
  'valueOf(char)': (_, [text]) => character(text),
  'toString(char)': (_, [text]) => text,
  'toUpperCase(char)': (_, [text]) => character(text.toUpperCase()),
  'toLowerCase(char)': (_, [text]) => character(text.toLowerCase()),
  'digit(char, int)': (_, [text, radix]) =>
    Number.isNaN(parseInt(text, radix)) ? -1 : parseInt(text, radix),
  'getNumericValue(char)': (_, [text]) => (/[\da-z]/i.test(text) ? parseInt(text, 36) : -1),
});

import { libraryClass } from '../../model/registry.ts';
import { hashOfText } from '../../model/text.ts';
import { GroovyObject } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';

const localeClass = libraryClass('java.util.Locale');

export class Locale extends GroovyObject {
  readonly type = localeClass;
  readonly language: string;
  readonly country: string;

  constructor(language: string, country = '') {
    super();
    this.language = language.toLowerCase();
    this.country = country.toUpperCase();
  }

  get tag(): string {
    return this.country ? `${this.language}-${this.country}` : this.language;
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    Locale: Locale;
  }
}

export const DEFAULT_LOCALE = new Locale('en', 'US');

const CONSTANTS = {
  ROOT: '',
  ENGLISH: 'en',
  UK: 'en-GB',
  CANADA: 'en-CA',
  CANADA_FRENCH: 'fr-CA',
  GERMAN: 'de',
  GERMANY: 'de-DE',
  FRENCH: 'fr',
  FRANCE: 'fr-FR',
  ITALIAN: 'it',
  ITALY: 'it-IT',
  JAPANESE: 'ja',
  JAPAN: 'ja-JP',
  CHINESE: 'zh',
  CHINA: 'zh-CN',
};

function fromTag(tag: string): Locale {
  const [language = '', country] = tag.split('-');
  return new Locale(language, country);
}

localeClass.constants.set('US', DEFAULT_LOCALE);
for (const [name, tag] of Object.entries(CONSTANTS)) localeClass.constants.set(name, fromTag(tag));

implementStatics(localeClass)({
  'new(String, String?)': (_, [language, country]) => new Locale(language, country),
  'forLanguageTag(String)': (_, [tag]) => fromTag(tag),
  'getDefault()': () => DEFAULT_LOCALE,
});

implement<Locale>(localeClass)({
  'getLanguage()': (self) => self.language,
  'getCountry()': (self) => self.country,
  'getDisplayName()': (self, _, groovy) => {
    if (!/^[a-z]{2,3}(-[A-Z]{2})?$/.test(self.tag))
      throw groovy.unsupported(`the name of the locale ${self.tag}`);
    return (
      new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' }).of(self.tag) ?? self.tag
    );
  },
  'getVariant()': () => '',
  'toLanguageTag()': (self) => self.tag || 'und',
  'toString()': (self) => self.tag.replace('-', '_'),
  'equals(Object)': (self, [other]) => other instanceof Locale && other.tag === self.tag,
  'hashCode()': (self) => hashOfText(self.tag),
});

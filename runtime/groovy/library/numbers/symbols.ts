import type { Groovy } from '../../model/groovy.ts';
import type { Locale } from '../text/locale.ts';

/** How a locale writes numbers. */
export interface NumberSymbols {
  readonly decimal: string;
  readonly grouping: string;
  readonly percentPattern: string;
  readonly currencyPattern: string;
}

const POINT: NumberSymbols = {
  decimal: '.',
  grouping: ',',
  percentPattern: '#,##0%',
  currencyPattern: '¤#,##0.00',
};
const COMMA: NumberSymbols = {
  decimal: ',',
  grouping: '.',
  percentPattern: '#,##0\u00a0%',
  currencyPattern: '#,##0.00\u00a0¤',
};

// A table and not `Intl`, whose data differs between browsers and from Java's.
const SYMBOLS = new Map<string, NumberSymbols>([
  ...['', 'en', 'en-US', 'en-GB', 'en-CA'].map((tag) => [tag, POINT] as const),
  ...['de', 'de-DE', 'es', 'es-ES'].map((tag) => [tag, COMMA] as const),
  ...['it', 'it-IT'].map((tag) => [tag, { ...COMMA, percentPattern: '#,##0%' }] as const),
  ...['fr', 'fr-FR'].map((tag) => [tag, { ...COMMA, grouping: '\u202f' }] as const),
]);

export function symbolsOf(locale: Locale, groovy: Groovy): NumberSymbols {
  const symbols = SYMBOLS.get(locale.tag);
  if (!symbols) throw groovy.unsupported(`writing numbers in the locale ${locale.tag}`);
  return symbols;
}

export function groupDigits(digits: string, size: number, separator: string): string {
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(end - size, 0), end));
  return groups.reverse().join(separator);
}

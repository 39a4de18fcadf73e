import {
  defineClass,
  GroovyArray,
  GroovyMap,
  GString,
  settle,
  typed,
  types,
  type Eventually,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { dateOrNull } from '../../binding/index.ts';
import { itemsOf } from '../../validation/index.ts';
import { encodeFormValue, type Parameters } from '../http/url-encoding.ts';
import type { Web } from '../web.ts';
import { CONVERTING_MAP, DEFAULT_DATE_FORMAT, toDate } from './converting-map.ts';

/** Each dot of a name makes a level. Far more than any form has would only use up the stack. */
const DEEPEST = 100;

/** `params`: a name with a dot, such as `site.town`, is also found in a nested map. */
export class ParameterMap extends GroovyMap {
  constructor(private readonly web: Web) {
    super(PARAMETER_MAP);
  }

  /** A name that came several times has an array, and one that came once has its text. */
  addAll(parameters: Parameters): void {
    for (const [name, values] of parameters) {
      this.add(name, values.length === 1 ? (values[0] ?? '') : new GroovyArray(types.String, [...values]));
    }
  }

  add(name: string, value: Value): void {
    this.putText(name, value);
    const [, underscore = '', head, rest] = /^(_?)([^.]*)\.(.*)$/s.exec(name) ?? [];
    if (head === undefined) return;
    if (name.split('.').length > DEEPEST)
      throw this.web.groovy.unsupported(`a parameter name with over ${DEEPEST} dots`);
    const nested = this.getText(head) ?? new ParameterMap(this.web);
    this.putText(head, nested);
    // The marker of the checkbox `site.paved` is `_site.paved`, and becomes `_paved` inside `site`.
    if (nested instanceof ParameterMap && rest) nested.add(underscore + rest, value);
  }

  override get(key: Value, groovy: Groovy): Eventually<Value | undefined> {
    const isStruct = typeof key === 'string' && this.getText(key) === 'date.struct';
    return isStruct && this.web.binder.profile.paramsAssembleDates
      ? this.assembled(key)
      : super.get(key, groovy);
  }

  override *put(key: Value, value: Value, groovy: Groovy): Task<Value | undefined> {
    if (typeof key !== 'string' && !(key instanceof GString))
      return yield* settle(super.put(key, value, groovy));
    const name = yield* groovy.text(key);
    const old = this.getText(name);
    this.add(name, value instanceof GString ? yield* groovy.text(value) : value);
    return old;
  }

  copy(): ParameterMap {
    const copy = new ParameterMap(this.web);
    for (const { key, value } of this.entries())
      copy.table.putSame(key, value instanceof ParameterMap ? value.copy() : value);
    return copy;
  }

  /** With no format, a date that is not in the default one is read in that of the message `date.<name>.format`. */
  *date(name: string, formats: Value | undefined): Task<Value> {
    const { groovy, messages, context } = this.web;
    const value = this.getText(name) ?? null;
    if (formats === undefined && value === 'date.struct') return yield* this.assembled(name);
    const date = yield* context.exceptions.quietly(toDate(value, formats ?? DEFAULT_DATE_FORMAT, groovy));
    if (date !== null || formats !== undefined) return date;
    const format = messages.pattern(`date.${name}.format`);
    if (format === undefined) throw messages.missing(`date.${name}.format`);
    return yield* this.date(name, format);
  }

  private assembled(name: string): Task<Value> {
    const { groovy, messages, context } = this.web;
    return context.exceptions.quietly(
      dateOrNull(name, this, { groovy, locale: messages.locale, step: () => undefined }),
    );
  }
}

/** `a=1&b=2&b=3`, with each element of a list as a pair of its own. */
export function* queryString(parameters: Iterable<readonly [string, Value]>, groovy: Groovy): Task<string> {
  const pairs: string[] = [];
  for (const [name, value] of parameters) {
    for (const item of itemsOf(value) ?? [value]) {
      pairs.push(`${encodeFormValue(name)}=${encodeFormValue(yield* groovy.text(item ?? ''))}`);
    }
  }
  return pairs.join('&');
}

export const PARAMETER_MAP: GroovyClass = defineClass<ParameterMap>({
  name: 'grails.web.servlet.mvc.GrailsParameterMap',
  extends: CONVERTING_MAP,
  methods: typed<ParameterMap>()({
    'date|getDate(String, Object?)': (params, [name, formats]) => params.date(name, formats),
    'getIdentifier()': (params) => params.getText('id') ?? null,
    'clone()': (params) => params.copy(),
    *'toQueryString()'(params, _, groovy) {
      const flat = params.entries().filter(({ value }) => !(value instanceof GroovyMap));
      return `?${yield* queryString(
        flat.map(({ key, value }) => [String(key), value]),
        groovy,
      )}`;
    },
  }),
  unsupported: ['getRequest', 'addParametersFrom'],
});

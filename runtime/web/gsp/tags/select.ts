import { attempt } from '../../../context/attempt.ts';
import {
  classOf,
  Closure,
  GroovyMap,
  isInstance,
  types,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import { RESOLVABLE } from '../../../validation/index.ts';
import { textKeyed } from '../../named-arguments.ts';
import { joined, markup, type TagCall } from '../tag-call.ts';
import { NEWLINE } from '../writer.ts';
import { normalizeFlags, remainingAttributes } from './attributes.ts';

const OPTION_ATTRIBUTES = [
  'from',
  'keys',
  'optionKey',
  'optionValue',
  'optionDisabled',
  'dataAttrs',
  'valueMessagePrefix',
  'noSelection',
  'value',
  'locale',
] as const;

type Options = Record<(typeof OPTION_ATTRIBUTES)[number], Value>;

/** The first option of `noSelection="['': 'Choose one']"`. */
export function* noSelectionOption(call: TagCall, noSelection: Value, value: Value): Task<Value> {
  const [entry] = noSelection instanceof GroovyMap ? noSelection.entries() : [];
  if (!entry) return null;
  const selected = (yield* call.groovy.equals(entry.key, value)) ? ' selected="selected"' : null;
  return markup`<option value="${entry.key}"${selected}>${yield* call.html(entry.value)}</option>${NEWLINE}`;
}

export function* select(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  call.require('name', 'from');
  const options = Object.fromEntries(OPTION_ATTRIBUTES.map((name) => [name, attrs.take(name)])) as Options;
  if (isInstance(options.value, types.Collection) && attrs.get('multiple') === null)
    attrs.set('multiple', 'multiple');
  if (attrs.get('multiple') === false) attrs.take('multiple');
  yield* normalizeFlags(call, 'disabled', 'readonly');
  yield* call.out(markup`<select ${yield* remainingAttributes(call, { idFromName: true })}>${NEWLINE}`);
  yield* call.out(yield* noSelectionOption(call, options.noSelection, options.value));
  for (const [index, element] of (yield* groovy.elementsOf(options.from)).entries()) {
    yield* call.out(yield* option(call, options, element, index));
  }
  yield* call.out('</select>');
}

function* option(call: TagCall, options: Options, element: Value, index: number): Task<Value> {
  const { groovy } = call;
  /** A closure is called with the element, a text names one of its properties, and a list is read by position. */
  function* pick(how: Value): Task<Value> {
    if (how instanceof Closure) return yield* groovy.call(how, [element]);
    if (isInstance(how, types.CharSequence))
      return yield* groovy.getProperty(element, yield* groovy.text(how));
    return how === null ? null : yield* groovy.invoke(how, 'getAt', [index]);
  }
  const hasKeys = yield* groovy.truth(options.keys);
  const key = hasKeys
    ? yield* pick(options.keys)
    : options.optionKey === null
      ? element
      : yield* pick(options.optionKey);
  const data: Value[] = [];
  for (const [name, how] of yield* textKeyed(options.dataAttrs, groovy))
    data.push(markup`data-${name}="${yield* call.html(yield* pick(how))}"`);
  const isSelected = yield* isChosen(call, options.value, key, element);
  const isDisabled = yield* groovy.truth(yield* pick(options.optionDisabled));
  const state = isSelected ? 'selected="selected" ' : isDisabled ? 'disabled="disabled" ' : null;
  const label =
    options.optionValue === null
      ? yield* defaultLabel(call, options, hasKeys ? element : key, key, element)
      : yield* call.html(yield* groovy.text(yield* pick(options.optionValue)));
  return markup`<option value="${yield* call.html(yield* groovy.text(key))}" ${joined(data)}${state}>${label}</option>${NEWLINE}`;
}

function* defaultLabel(
  call: TagCall,
  options: Options,
  fallback: Value,
  key: Value,
  element: Value,
): Task<Value> {
  const { groovy, web } = call;
  const locale = yield* web.messages.localeOf(options.locale);
  if (isInstance(element, RESOLVABLE))
    return yield* web.messages.require(yield* web.messages.resolvable(element), locale);
  if (options.valueMessagePrefix === null) return yield* call.html(yield* groovy.text(element));
  const code = `${yield* groovy.text(options.valueMessagePrefix)}.${yield* groovy.text(key)}`;
  return yield* call.html(web.messages.pattern(code, locale) ?? (yield* groovy.text(fallback)));
}

/** The value may be a collection, or of another type than the keys, as a parameter's text is. */
function* isChosen({ groovy, web }: TagCall, value: Value, key: Value, element: Value): Task<boolean> {
  if (isInstance(value, types.Collection)) {
    return (
      (yield* groovy.invoke(value, 'contains', [key])) === true ||
      (yield* groovy.invoke(value, 'contains', [element])) === true
    );
  }
  if (yield* groovy.equals(key, value)) return true;
  if (value === null || key === null) return false;
  const plain = isInstance(value, types.CharSequence) ? yield* groovy.text(value) : value;
  const converted = yield* web.context.exceptions.quietly(
    attempt(web.binder.conversionService.convert(plain, classOf(key))),
  );
  return !converted.failure && (yield* groovy.equals(key, converted.value ?? null));
}

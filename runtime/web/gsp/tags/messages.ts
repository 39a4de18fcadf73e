import { EDITOR_REGISTRAR, TypeConverter } from '../../../binding/index.ts';
import {
  classOf,
  GroovyDate,
  isInstance,
  isIntegral,
  isNumber,
  mapOf,
  SmallInteger,
  types,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import { Errors, RESOLVABLE, TextFormats, type ObjectError } from '../../../validation/index.ts';
import { RAW } from '../codecs.ts';
import { markup, returning, type TagCall, type TagLibrary } from '../tag-call.ts';

/** The message itself is trusted. Its arguments are encoded, unless `encodeAs` is there to encode the whole. */
function* message(call: TagCall): Task<Value> {
  const { attrs, groovy, exchange } = call;
  const { messages } = call.web;
  const locale = yield* messages.localeOf(attrs.get('locale'));
  const encodeAs = yield* attrs.text('encodeAs');
  function* safe(args: readonly Value[]): Task<Value[]> {
    const isPlain = (value: Value): boolean =>
      Boolean(encodeAs) || isNumber(value) || value instanceof GroovyDate;
    const encoded: Value[] = [];
    for (const value of args) encoded.push(isPlain(value) ? value : yield* call.html(value));
    return encoded;
  }

  const error = attrs.get('error') ?? attrs.get('message');
  const code = error === null ? yield* attrs.text('code') : yield* groovy.text(error);
  let text: string | null | undefined;
  if (isInstance(error, RESOLVABLE)) {
    const resolvable = yield* messages.resolvable(error);
    text =
      (yield* messages.resolve({ ...resolvable, args: yield* safe(resolvable.args ?? []) }, locale)) ??
      resolvable.codes?.[0];
  } else if (code) {
    const args = yield* safe(yield* groovy.elementsOf(attrs.get('args')));
    text = yield* messages.message(
      code,
      args,
      attrs.has('default') ? yield* attrs.text('default') : code,
      locale,
    );
  }
  return yield* exchange.output.encode(
    text ?? '',
    encodeAs === null ? RAW : exchange.output.codecNamed(encodeAs),
  );
}

function* errorsOf(bean: Value, { groovy }: TagCall): Task<Errors | undefined> {
  const errors =
    bean !== null && groovy.hasProperty(bean, 'errors') ? yield* groovy.getProperty(bean, 'errors') : bean;
  return errors instanceof Errors ? errors : undefined;
}

/** Those of `bean`, or of the objects in `model`, or else of everything that the request holds. */
function* selectedErrors(call: TagCall): Task<ObjectError[]> {
  const { attrs, exchange } = call;
  const model = attrs.has('model') ? yield* attrs.entriesOf('model') : exchange.attributes;
  const field = yield* attrs.text('field');
  const all = new Set<Errors | undefined>();
  for (const bean of attrs.has('bean') ? [attrs.get('bean')] : model.values())
    all.add(yield* errorsOf(bean, call));
  return [...all].flatMap((errors): ObjectError[] => (field ? errors?.errorsOn(field) : errors?.all) ?? []);
}

/** What the user typed, if it was rejected, and otherwise the property. */
function* fieldValue(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  const field = yield* attrs.text('field');
  let value = attrs.get('bean');
  if (value === null || !field) return;
  const rejected = (yield* errorsOf(value, call))?.errorsOn(field)[0]?.rejectedValue ?? null;
  for (const name of rejected === null ? field.split('.') : [])
    value = value === null ? null : yield* groovy.getProperty(value, name);
  value = rejected ?? value;
  if (value !== null) yield* call.out(yield* call.html(yield* displayed(value, call)));
}

function* displayed(value: Value, call: TagCall): Task<Value> {
  const { groovy, web } = call;
  const registry = new TypeConverter();
  for (const registrar of yield* web.context.beans.all(EDITOR_REGISTRAR))
    yield* groovy.invoke(registrar, 'registerCustomEditors', [registry]);
  const editor = registry.editorFor(classOf(value));
  if (editor) {
    yield* groovy.invoke(editor, 'setValue', [value]);
    return yield* groovy.invoke(editor, 'getAsText');
  }
  if (isInstance(value, RESOLVABLE)) return yield* call.call('message', { message: value });
  if (!isNumber(value) || (value instanceof SmallInteger && value.type === types.Byte))
    return yield* groovy.text(value);
  const formats = new TextFormats(groovy);
  return yield* formats.format(
    yield* formats.numberFormat(isIntegral(value) ? 'integer' : 'number', web.messages.locale),
    value,
  );
}

export const MESSAGE_TAGS: TagLibrary = {
  message: returning(message),
  fieldValue,
  fieldError: returning(function* (call) {
    const [error] = call.attrs.has('field') ? yield* selectedErrors(call) : [];
    return error
      ? yield* call.call('message', { error, encodeAs: call.attrs.get('encodeAs') ?? 'HTML' })
      : '';
  }),
  *hasErrors(call) {
    if ((yield* selectedErrors(call)).length > 0) yield* call.out(yield* call.body());
  },
  *eachError(call) {
    const name = yield* call.attrs.text('var');
    for (const error of yield* selectedErrors(call))
      yield* call.out(yield* call.body(name ? mapOf([[name, error]]) : error));
  },
  *renderErrors(call) {
    const { attrs, groovy } = call;
    if (((yield* attrs.text('as')) ?? 'list') !== 'list')
      throw groovy.unsupported('`g:renderErrors` as anything but a list');
    const errors = yield* selectedErrors(call);
    if (errors.length === 0) return;
    yield* call.out('<ul>');
    for (const error of errors)
      yield* call.out(
        markup`<li>${yield* call.call('message', { error, encodeAs: attrs.get('codec') ?? 'HTML' })}</li>`,
      );
    yield* call.out('</ul>');
  },
};

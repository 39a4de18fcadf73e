import {
  decapitalize,
  GroovyDate,
  GroovyRange,
  isNumber,
  listOf,
  mapOf,
  types,
  type Task,
  type Value,
} from '../../../../groovy/index.ts';
import { TextFormats } from '../../../../validation/index.ts';
import { joined, markup, type TagCall } from '../../tag-call.ts';
import type { BeanField } from './bean-field.ts';

type Attributes = Record<string, Value | undefined>;

function isDate({ type }: BeanField): boolean {
  return type.isSubclassOf(types.Date) || type.packageName === 'java.time';
}

/** The input that suits the property's type and its constraints. */
export function* inputFor(field: BeanField, given: ReadonlyMap<string, Value>, call: TagCall): Task<Value> {
  const { name, type, value, constraints, persistent, isRequired } = field;
  const { selectDateClass, checkBoxClass, ...passed } = Object.fromEntries(given);
  const common: Attributes = {
    ...passed,
    name,
    value,
    required: isRequired ? '' : undefined,
    invalid: field.isInvalid ? '' : undefined,
    readonly: constraints?.parameter('editable') === false ? '' : passed.readonly,
  };
  const optional = isRequired
    ? {}
    : { noSelection: mapOf([[persistent?.kind === 'to-one' ? 'null' : '', '']]) };
  const choices = constraints?.parameter('inList');

  if (type.isEnum) {
    const from = choices ?? (yield* call.groovy.invoke(type, 'values'));
    const keys: Value[] = [];
    for (const constant of yield* call.groovy.elementsOf(from))
      keys.push(yield* call.groovy.invoke(constant, 'name'));
    return yield* call.call('select', { ...common, ...optional, from, keys: listOf(keys) });
  }
  if (choices) return yield* call.call('select', { ...common, from: choices, ...optional });
  if (type === types.String) return yield* textInput(field, common, call);
  if (type.boxed === types.Boolean)
    return yield* call.call('checkBox', { ...common, class: checkBoxClass ?? passed.class });
  if (type.boxed.isSubclassOf(types.Number)) return yield* numberInput(field, common, call);
  if (isDate(field)) {
    const precision = type.simpleName === 'LocalDateTime' ? 'minute' : 'day';
    return yield* call.call('datePicker', {
      ...common,
      selectDateClass,
      precision,
      ...optional,
      default: isRequired ? undefined : 'none',
    });
  }
  if (type.componentType === types.byte)
    return yield* call.call('field', { ...common, value: '', type: 'file' });
  return yield* associationInput(field, { ...common, ...optional }, call);
}

function textInput({ constraints }: BeanField, common: Attributes, call: TagCall): Task<Value> {
  const type =
    common.type ?? ['password', 'email', 'url'].find((kind) => constraints?.parameter(kind)) ?? 'text';
  const size = constraints?.parameter('size');
  const maxlength = constraints?.parameter('maxSize') ?? (size instanceof GroovyRange ? size.to : undefined);
  const limits = { pattern: constraints?.parameter('matches'), maxlength };
  if (constraints?.parameter('widget') === 'textarea') return call.call('textArea', { ...common, ...limits });
  return call.call('field', { ...common, ...(type === 'password' && { value: undefined }), type, ...limits });
}

function* numberInput(
  { type, value, constraints }: BeanField,
  common: Attributes,
  call: TagCall,
): Task<Value> {
  const formats = new TextFormats(call.groovy);
  const text =
    isNumber(value) && call.web.views.localizesNumbers
      ? yield* formats.format(yield* formats.numberFormat('number', call.web.messages.locale), value)
      : value;
  const range = constraints?.parameter('range');
  if (range instanceof GroovyRange)
    return yield* call.call('field', {
      ...common,
      value: text,
      type: 'range',
      min: range.from,
      max: range.to,
    });
  const scale = constraints?.parameter('scale');
  return yield* call.call('field', {
    ...common,
    value: text,
    type:
      common.type ??
      ([types.Double, types.Float, types.BigDecimal].includes(type.boxed) ? 'number decimal' : 'number'),
    step: typeof scale === 'number' ? (10 ** -scale).toFixed(scale) : undefined,
    min: constraints?.parameter('min'),
    max: constraints?.parameter('max'),
  });
}

function* associationInput(field: BeanField, common: Attributes, call: TagCall): Task<Value> {
  const { groovy } = call;
  const { name, value, persistent } = field;
  const target = persistent && 'target' in persistent ? persistent.target : undefined;
  if (!target) return null;
  if (persistent?.kind === 'collection' && persistent.relation === 'one-to-many') {
    const controller = decapitalize(target.type.simpleName);
    const params = mapOf([
      [`${decapitalize(persistent.owner.type.simpleName)}.id`, yield* groovy.getProperty(field.bean, 'id')],
    ]);
    const label = yield* call.call('message', {
      code: 'default.add.label',
      args: listOf([target.type.simpleName]),
    });
    return joined([
      yield* displayFor(field, call),
      yield* call.call('link', { controller, action: 'create', params }, label),
    ]);
  }
  const choice = { id: name, from: yield* groovy.invoke(target.type, 'list'), optionKey: 'id' };
  if (persistent?.kind === 'collection')
    return yield* call.call('select', { ...common, noSelection: undefined, ...choice, multiple: '' });
  const id = value === null ? null : yield* groovy.getProperty(value, 'id');
  return yield* call.call('select', { ...common, ...choice, name: `${name}.id`, value: id });
}

/** The property's value as text, or as links to the objects that it refers to. */
export function* displayFor(field: BeanField, call: TagCall): Task<Value> {
  const { groovy } = call;
  const { bean, name, type, value, persistent } = field;
  const target = persistent && 'target' in persistent ? persistent.target : undefined;
  function* link(object: Value): Task<Value> {
    const destination = {
      controller: decapitalize(target?.type.simpleName ?? ''),
      action: 'show',
      id: yield* groovy.getProperty(object, 'id'),
    };
    return yield* call.call('link', destination, yield* call.html(yield* groovy.text(object)));
  }
  if (target && persistent?.kind === 'collection') {
    const items: Value[] = [];
    for (const member of yield* groovy.elementsOf(value)) items.push(markup`<li>${yield* link(member)}</li>`);
    return markup`<ul>${joined(items)}</ul>`;
  }
  if (value === null) return null;
  if (target) return yield* link(value);
  if (typeof value === 'string') return yield* call.html(value);
  if (type.boxed === types.Boolean) return yield* call.call('formatBoolean', { boolean: value });
  if (!isDate(field)) return yield* call.call('fieldValue', { bean, field: name });
  const hasTime = value instanceof GroovyDate ? type !== types.SqlDate : type.simpleName !== 'LocalDate';
  return yield* call.call('formatDate', { date: value, type: hasTime ? 'DATETIME' : 'DATE' });
}

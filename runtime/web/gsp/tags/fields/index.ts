import { decapitalize, type Task, type Value } from '../../../../groovy/index.ts';
import { markup, type TagCall, type TagLibrary } from '../../tag-call.ts';
import { beanOf, classOfBean, fieldOf, propertyNames, type BeanField } from './bean-field.ts';
import { attributesOf, take, withAttributes, type Attributes } from './inherited-attributes.ts';
import { displayFor, inputFor } from './widgets.ts';

const MOST_COLUMNS = 7;
const WIDGET_PREFIX = 'widget-';

/** The plugin's templates leave the indentation of their own tags in the page, as lines of spaces. */
function indents(...widths: number[]): string {
  return widths.map((width) => `\n${' '.repeat(width)}`).join('');
}

function requiredBean(attributes: Attributes, call: TagCall): Value {
  const bean = beanOf(take(attributes, 'bean'), call);
  if (bean === null) throw call.error(`Tag [${call.name}] requires a non-null value for attribute [bean]`);
  return bean;
}

function* namedField(attributes: Attributes, call: TagCall): Task<BeanField> {
  const bean = requiredBean(attributes, call);
  const name = take(attributes, 'property');
  if (name === null) throw call.error(`Tag [${call.name}] is missing required attribute [property]`);
  return yield* fieldOf(bean, yield* call.groovy.text(name), call, attributes);
}

/** The attributes that start with `widget-` are the input's. */
function widgetAttributes(field: BeanField, attributes: Attributes): Attributes {
  const own = [...attributes].filter(([name]) => name.startsWith(WIDGET_PREFIX));
  const widget: Attributes = new Map(own.map(([name, value]) => [name.slice(WIDGET_PREFIX.length), value]));
  const [invalid, required] = [take(widget, 'invalidClass'), take(widget, 'requiredClass')];
  const classes = [widget.get('class'), field.isInvalid && invalid, field.isRequired && required].filter(
    Boolean,
  );
  if (classes.length > 0) widget.set('class', classes.join(' '));
  return widget;
}

function* labelledInput(field: BeanField, attributes: Attributes, call: TagCall): Task<void> {
  const classes = [
    attributes.get('class') || 'fieldcontain',
    field.isInvalid && (attributes.get('invalidClass') || 'error'),
    field.isRequired && (attributes.get('requiredClass') || 'required'),
  ].filter(Boolean);
  const star = field.isRequired ? '\n    <span class="required-indicator">*</span>\n  ' : null;
  const labelClass = attributes.get('labelClass') ?? '';
  const label = markup`<label class="${labelClass}" for="${field.name}">${yield* call.html(field.label)}${star}</label>`;
  const input = yield* inputFor(field, widgetAttributes(field, attributes), call);
  const divClass = attributes.get('divClass');
  const content = divClass ? markup`\n  <div class="${divClass}">${input}</div>` : input;
  yield* call.out(markup`<div class="${classes.join(' ')}">\n  ${label}${content}\n</div>`);
}

function* display(call: TagCall): Task<void> {
  const attributes = yield* attributesOf(call);
  if (attributes.has('property'))
    return yield* call.out(yield* displayFor(yield* namedField(attributes, call), call));
  const bean = requiredBean(attributes, call);
  const classOf = (name: string, fallback: string): Task<Value> =>
    call.html(attributes.get(name) || fallback);
  const entity = decapitalize(classOfBean(bean, call).simpleName);
  yield* call.out(markup`<ol class="${yield* classOf('class', 'property-list')} ${entity}">`, indents(4));
  for (const name of yield* propertyNames(bean, attributes, call)) {
    const field = yield* fieldOf(bean, name, call);
    yield* call.out(
      markup`${indents(8)}<li class="${yield* classOf('listItemClass', 'fieldcontain')}">${indents(12)}`,
      markup`<span id="${name}-label" class="${yield* classOf('labelClass', 'property-label')}">${field.label}</span>`,
      markup`${indents(12)}<div class="${yield* classOf('valueClass', 'property-value')}" aria-labelledby="${name}-label">`,
      markup`${yield* displayFor(field, call)}</div>${indents(8)}</li>${indents(4)}`,
    );
  }
  yield* call.out('\n</ol>');
}

function* table(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  const attributes = yield* attributesOf(call);
  const beans = yield* groovy.elementsOf(beanOf(attrs.get('collection'), call));
  const [first] = beans;
  if (first === undefined) return;
  const isChosen = attrs.has('order') || attrs.has('properties');
  const most = isChosen ? 0 : ((yield* attrs.integer('maxProperties')) ?? MOST_COLUMNS);
  const names = (yield* propertyNames(first, attributes, call)).slice(0, most || undefined);
  const tableClass = attrs.get('class') && markup` class="${yield* call.html(attrs.get('class'))}"`;
  yield* call.out(markup`<table${tableClass}>${indents(4)}<thead>${indents(9)}<tr>${indents(12)}`);
  for (const property of names) {
    const title = (yield* fieldOf(first, property, call)).label;
    yield* call.out(indents(16), yield* call.call('sortableColumn', { property, title }), indents(12));
  }
  yield* call.out(`${indents(8)}</tr>${indents(4)}</thead>${indents(4)}<tbody>${indents(8)}`);
  for (const [row, bean] of beans.entries()) {
    yield* call.out(`${indents(12)}<tr class="${row % 2 === 0 ? 'even' : 'odd'}">${indents(16)}`);
    for (const [column, name] of names.entries()) {
      const content = yield* displayFor(yield* fieldOf(bean, name, call), call);
      const link = { method: 'GET', resource: bean, controller: attrs.get('controller') };
      const cell = column === 0 ? yield* call.call('link', link, content) : content;
      yield* call.out(`${indents(20, 24)}<td>`, cell, `</td>${indents(20, 16)}`);
    }
    yield* call.out(`${indents(12)}</tr>${indents(8)}`);
  }
  yield* call.out(`${indents(4)}</tbody>\n</table>`);
}

function* widget(call: TagCall): Task<void> {
  const field = yield* namedField(yield* attributesOf(call), call);
  for (const name of ['bean', 'property', 'value', 'default', 'label', 'required']) call.attrs.take(name);
  yield* call.out(yield* inputFor(field, yield* call.attrs.entries(), call));
}

/** The tags of the fields plugin, with its default templates. */
export const FIELDS_TAGS: TagLibrary = {
  display,
  table,
  widget,
  input: widget,
  with: withAttributes,
  *all(call) {
    const attributes = yield* attributesOf(call);
    const bean = requiredBean(attributes, call);
    for (const name of yield* propertyNames(bean, attributes, call))
      yield* labelledInput(yield* fieldOf(bean, name, call, attributes), attributes, call);
  },
  *field(call) {
    const attributes = yield* attributesOf(call);
    yield* labelledInput(yield* namedField(attributes, call), attributes, call);
  },
};

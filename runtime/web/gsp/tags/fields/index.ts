import type { Task, Value } from '../../../../groovy/index.ts';
import { decapitalize } from '../../../../validation/index.ts';
import { markup, type TagCall, type TagLibrary } from '../../tag-call.ts';
import {
  beanOf,
  classOfBean,
  fieldOf,
  propertyNames,
  refuseOtherAttributes,
  type BeanField,
} from './bean-field.ts';
import { displayFor, inputFor } from './widgets.ts';

const MOST_COLUMNS = 7;

function requiredBean(call: TagCall): Value {
  const bean = beanOf(call, 'bean');
  if (bean === null) throw call.error(`Tag [${call.name}] requires a non-null value for attribute [bean]`);
  return bean;
}

function* labelledInput(field: BeanField, call: TagCall): Task<void> {
  const classes = ['fieldcontain', field.isInvalid && 'error', field.isRequired && 'required']
    .filter(Boolean)
    .join(' ');
  const star = field.isRequired ? '\n    <span class="required-indicator">*</span>\n  ' : null;
  const label = markup`<label for="${field.name}">${yield* call.html(field.label)}${star}</label>`;
  yield* call.out(markup`<div class="${classes}">\n  ${label}${yield* inputFor(field, call)}\n</div>`);
}

function* display(call: TagCall): Task<void> {
  const bean = requiredBean(call);
  refuseOtherAttributes(call, 'property', 'order', 'except');
  const only = yield* call.attrs.text('property');
  if (only !== null) return yield* call.out(yield* displayFor(yield* fieldOf(bean, only, call), call));
  yield* call.out(`<ol class="property-list ${decapitalize(classOfBean(bean, call).simpleName)}">\n`);
  for (const name of yield* propertyNames(bean, call)) {
    const field = yield* fieldOf(bean, name, call);
    const label = markup`<span id="${name}-label" class="property-label">${field.label}</span>`;
    const value = markup`<div class="property-value" aria-labelledby="${name}-label">${yield* displayFor(field, call)}</div>`;
    yield* call.out(markup`<li class="fieldcontain">\n${label}\n${value}\n</li>\n`);
  }
  yield* call.out('</ol>');
}

function* table(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  const beans = yield* groovy.elementsOf(beanOf(call, 'collection'));
  refuseOtherAttributes(call, 'properties', 'order', 'except', 'maxProperties');
  const [first] = beans;
  if (first === undefined) return;
  const most =
    attrs.has('order') || attrs.has('properties')
      ? 0
      : ((yield* attrs.integer('maxProperties')) ?? MOST_COLUMNS);
  const names = (yield* propertyNames(first, call)).slice(0, most || undefined);
  yield* call.out('<table>\n<thead>\n<tr>\n');
  for (const property of names) {
    yield* call.out(
      yield* call.call('sortableColumn', { property, title: (yield* fieldOf(first, property, call)).label }),
      '\n',
    );
  }
  yield* call.out('</tr>\n</thead>\n<tbody>\n');
  for (const [row, bean] of beans.entries()) {
    yield* call.out(`<tr class="${row % 2 === 0 ? 'even' : 'odd'}">\n`);
    for (const [column, name] of names.entries()) {
      const content = yield* displayFor(yield* fieldOf(bean, name, call), call);
      yield* call.out(
        '<td>',
        column === 0 ? yield* call.call('link', { method: 'GET', resource: bean }, content) : content,
        '</td>\n',
      );
    }
    yield* call.out('</tr>\n');
  }
  yield* call.out('</tbody>\n</table>');
}

/** The tags of the fields plugin that generated views use. */
export const FIELDS_TAGS: TagLibrary = {
  display,
  table,
  *all(call) {
    const bean = requiredBean(call);
    refuseOtherAttributes(call, 'order', 'except');
    for (const name of yield* propertyNames(bean, call))
      yield* labelledInput(yield* fieldOf(bean, name, call), call);
  },
  *field(call) {
    const bean = requiredBean(call);
    call.require('property');
    refuseOtherAttributes(call, 'property');
    yield* labelledInput(yield* fieldOf(bean, (yield* call.attrs.text('property')) ?? '', call), call);
  },
};

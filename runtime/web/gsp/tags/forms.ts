import { mapOf, type Task, type Value } from '../../../groovy/index.ts';
import { issueToken, TOKEN_PARAMETER, TOKEN_PATH_PARAMETER } from '../../controllers/form-tokens.ts';
import { NamedArguments } from '../../named-arguments.ts';
import { LINK_ATTRIBUTES, RESOURCE_METHODS } from '../../urls/link-generator.ts';
import { HTML, RAW } from '../codecs.ts';
import { markup, type TagCall, type TagLibrary } from '../tag-call.ts';
import { NEWLINE } from '../writer.ts';
import { normalizeFlags, remainingAttributes } from './attributes.ts';

function* resolveValue(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  const name = yield* attrs.text('name');
  if (!name && !attrs.has('field'))
    throw call.error(`Tag [${call.name}] is missing required attribute [name] or [field]`);
  let value = attrs.take('bean');
  if (value !== null) {
    for (const part of name?.split('.') ?? [])
      value = value === null ? null : yield* groovy.getProperty(value, part);
    attrs.set('value', value);
  }
  attrs.set('value', attrs.get('value') ?? '');
  yield* normalizeFlags(call, ...call.web.profile.inputFlags);
}

function* input(call: TagCall, type: Value): Task<void> {
  call.attrs.take('type');
  yield* resolveValue(call);
  yield* call.out(
    markup`<input type="${type ?? 'null'}" ${yield* remainingAttributes(call, { idFromName: true })}/>`,
  );
}

/** Takes the attributes that say where a form or a button leads, and gives the URL. */
function takeLink({ attrs, web, groovy }: TagCall): Task<string> {
  const hasUrl = attrs.get('url') !== null;
  const names = LINK_ATTRIBUTES.filter((name) => attrs.has(name));
  const link = mapOf(
    names.map((name) => [name, hasUrl && name !== 'url' ? attrs.get(name) : attrs.take(name)]),
  );
  return web.links.link(new NamedArguments(link, groovy));
}

function* form(call: TagCall): Task<void> {
  const { attrs, exchange } = call;
  const hidden = (name: string, value: string): Task<Value> => call.call('hiddenField', { name, value });
  const usesToken = yield* attrs.flag('useToken');
  attrs.take('useToken');
  const action = yield* attrs.text('action');
  const byAction =
    action && (yield* attrs.isTrue('resource'))
      ? (RESOURCE_METHODS.get(action) ?? (/^(create|show|index|edit)$/.test(action) ? 'GET' : 'POST'))
      : null;
  const method = byAction ?? (yield* attrs.text('method'))?.toUpperCase() ?? 'POST';
  const url = yield* takeLink(call);
  attrs.take('method');

  const rest = yield* remainingAttributes(call, { idFromName: true });
  yield* call.out(markup`<form action="${url}" method="${method === 'GET' ? 'get' : 'post'}" ${rest}>`);
  if (method !== 'GET' && method !== 'POST') yield* call.out(yield* hidden('_method', method));
  if (usesToken) {
    yield* call.out(NEWLINE, yield* hidden(TOKEN_PARAMETER, issueToken(exchange, exchange.path)));
    yield* call.out(NEWLINE, yield* hidden(TOKEN_PATH_PARAMETER, exchange.path));
  }
  yield* call.out(yield* call.body(), '</form>');
}

function* checkBox(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  call.require('name');
  const value = attrs.take('value') ?? false;
  const name = (yield* attrs.takeText('name')) ?? '';
  yield* normalizeFlags(call, 'disabled', 'readonly');
  const state = attrs.has('checked') ? attrs.get('checked') : value;
  const isChecked =
    attrs.has('checked') && typeof state === 'string'
      ? yield* attrs.flag('checked')
      : yield* groovy.truth(state);
  attrs.take('checked');
  const owner = attrs.get('form') && markup` form="${attrs.get('form')}"`;
  yield* call.out(
    markup`<input type="hidden" name="${name.replace(/[^.]*$/, '_$&')}"${owner} /><input type="checkbox" name="${name}" `,
    isChecked ? 'checked="checked" ' : null,
    typeof value === 'boolean' ? null : markup`value="${value}" `,
    yield* remainingAttributes(call),
    attrs.has('id') ? ' />' : markup`id="${name}"  />`,
  );
}

function* radio(call: TagCall): Task<void> {
  const { attrs, groovy } = call;
  // Grails encodes this value twice.
  const value = HTML.encode(HTML.encode(yield* groovy.text(attrs.take('value'))));
  const name = attrs.take('name');
  yield* normalizeFlags(call, 'disabled', 'readonly');
  const checked = (yield* groovy.truth(attrs.take('checked'))) ? 'checked="checked" ' : null;
  const id = attrs.has('id') ? null : markup`id="${name}" `;
  yield* call.out(
    markup`<input type="radio" name="${name}" ${checked}value="${value}" ${id}${yield* remainingAttributes(call)} />`,
  );
}

function* radioGroup(call: TagCall): Task<void> {
  const { attrs, groovy, exchange } = call;
  const [chosen, name, labels] = [yield* attrs.takeText('value'), attrs.take('name'), attrs.take('labels')];
  const values = yield* groovy.elementsOf(attrs.take('values'));
  yield* normalizeFlags(call, 'disabled', 'readonly');
  for (const [index, value] of values.entries()) {
    const text = yield* groovy.text(value);
    const checked = text === chosen ? 'checked="checked" ' : null;
    const button = markup`<input type="radio" name="${name}" ${checked}value="${yield* call.html(text)}" ${yield* remainingAttributes(call)}/>`;
    const label = labels === null ? `Radio ${text}` : yield* groovy.invoke(labels, 'getAt', [index]);
    yield* call.out(
      yield* call.body(
        mapOf([
          ['radio', yield* exchange.output.encode(button, RAW)],
          ['label', label],
        ]),
      ),
      NEWLINE,
    );
  }
}

export const FORM_TAGS: TagLibrary = {
  form,
  checkBox,
  radio,
  radioGroup,
  textField: (call) => input(call, 'text'),
  passwordField: (call) => input(call, 'password'),
  hiddenField: (call) => input(call, 'hidden'),
  field: (call) => input(call, call.attrs.get('type')),
  uploadForm(call) {
    call.attrs.set('enctype', 'multipart/form-data');
    return form(call);
  },
  submitButton(call) {
    const { attrs } = call;
    attrs.set('value', attrs.get('value') ?? attrs.get('name'));
    return input(call, attrs.get('type') ?? 'submit');
  },
  *textArea(call) {
    const { attrs } = call;
    yield* resolveValue(call);
    const content = (yield* attrs.isTrue('value')) ? attrs.get('value') : yield* call.body();
    const shown = (yield* attrs.flag('escapeHtml', true)) ? yield* call.html(content) : content;
    for (const name of ['value', 'escapeHtml']) attrs.take(name);
    yield* call.out(
      markup`<textarea ${yield* remainingAttributes(call, { idFromName: true })}>${shown}</textarea>`,
    );
  },
  *actionSubmit(call) {
    const { attrs } = call;
    call.require('value');
    const [value, action] = [attrs.take('value'), attrs.take('action')];
    attrs.take('name');
    yield* normalizeFlags(call, 'disabled');
    yield* call.out(
      markup`<input type="submit" name="_action_${action ?? value}" value="${value}" ${yield* remainingAttributes(call)}/>`,
    );
  },
  *actionSubmitImage(call) {
    const { attrs } = call;
    call.require('value');
    const [value, action, src] = [attrs.take('value'), attrs.take('action'), attrs.take('src')];
    yield* normalizeFlags(call, 'disabled');
    const source = src && markup`src="${src}" `;
    yield* call.out(
      markup`<input type="image" name="_action_${action ?? value}" value="${value}" ${source}${yield* remainingAttributes(call)}/>`,
    );
  },
  *formActionSubmit(call) {
    const { attrs } = call;
    call.require('value');
    const id = attrs.take('id');
    const url = yield* takeLink(call);
    for (const name of [...LINK_ATTRIBUTES, 'type']) attrs.take(name);
    attrs.set('id', id);
    yield* normalizeFlags(call, 'disabled');
    yield* call.out(markup`<input type="submit" formaction="${url}" ${yield* remainingAttributes(call)}/>`);
  },
};

import type { Task, Value } from '../../../groovy/index.ts';
import { LINK_ATTRIBUTES } from '../../urls/link-generator.ts';
import { joined, markup, returning, type TagCall, type TagLibrary } from '../tag-call.ts';

function* otherAttributes(call: TagCall, excluded: readonly string[]): Task<Value> {
  const parts: Value[] = [];
  for (const [name, value] of yield* call.attrs.entries()) {
    if (!excluded.includes(name)) parts.push(markup` ${name}="${yield* call.html(value)}"`);
  }
  return joined(parts);
}

export const LINK_TAGS: TagLibrary = {
  createLink: returning(({ web, attrs }) => web.links.link(attrs)),
  resource: returning(({ web, attrs }) => web.links.resource(attrs)),
  createLinkTo: returning(({ web, attrs }) => web.links.resource(attrs)),
  *link(call) {
    const { attrs, web } = call;
    const href = yield* call.html(yield* web.links.link(attrs));
    const id = (yield* attrs.isTrue('elementId')) ? markup` id="${attrs.get('elementId')}"` : null;
    yield* call.out(
      markup`<a href="${href}"${id}${yield* otherAttributes(call, LINK_ATTRIBUTES)}>`,
      yield* call.body(),
      '</a>',
    );
  },
  img: returning(function* (call) {
    const { attrs, web } = call;
    if (!attrs.has('dir')) attrs.set('dir', 'images');
    const source = yield* call.html(attrs.get('uri') ?? (yield* web.links.resource(attrs)));
    return markup`<img src="${source}"${yield* otherAttributes(call, ['dir', 'uri', 'file', 'plugin'])} />`;
  }),
};

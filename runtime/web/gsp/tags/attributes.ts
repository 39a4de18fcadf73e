import { isInstance, types, type Task, type Value } from '../../../groovy/index.ts';
import { joined, markup, type TagCall } from '../tag-call.ts';

/** Turns `disabled="${true}"` into `disabled="disabled"`, and drops one that is false. It moves them to the end. */
export function* normalizeFlags({ attrs, groovy }: TagCall, ...names: string[]): Task<void> {
  for (const name of names) {
    const value = attrs.take(name);
    if (typeof value !== 'boolean' && !isInstance(value, types.CharSequence)) continue;
    const text = (yield* groovy.text(value)).trim();
    if (text.toLowerCase() !== 'false')
      attrs.set(name, ['true', name].includes(text.toLowerCase()) ? name : text);
  }
}

/** The attributes that the tag has not taken, each followed by a space. */
export function* remainingAttributes(
  call: TagCall,
  options: { idFromName: boolean } = { idFromName: false },
): Task<Value> {
  const attributes = yield* call.attrs.entries();
  if (options.idFromName && !attributes.has('id')) attributes.set('id', call.attrs.get('name'));
  const parts: Value[] = [];
  for (const [name, value] of attributes)
    if (value !== null) parts.push(markup`${name}="${yield* call.html(value)}" `);
  return joined(parts);
}

import type { EventOf, TraceEvent } from '../events.ts';
import type { ObjectImage, ValueImage } from '../images.ts';
import type { TraceIndex } from '../state/trace-index.ts';

/** "GET /book/list". It is also the name of a request that was given none. */
export function requestLine({ method, url }: Pick<EventOf<'request'>, 'method' | 'url'>): string {
  return `${method} ${url}`;
}

export function hasOwnName(request: EventOf<'request'>): boolean {
  return request.name !== requestLine(request);
}

/** "Book 1", or "new Book" while it has no id. */
export function objectName({ entity, key }: ObjectImage): string {
  return key === null ? `new ${entity}` : `${entity} ${key}`;
}

export function objectNameAt(ref: number, event: TraceEvent, index: TraceIndex): string {
  const object = index.objectAt(ref, event);
  return object ? objectName(object) : 'an object';
}

export function valueText(value: ValueImage, event: TraceEvent, index: TraceIndex): string {
  switch (value.kind) {
    case 'null':
      return 'null';
    case 'text':
      return `"${value.text}"`;
    case 'plain':
      return value.text;
    case 'object':
      return objectNameAt(value.ref, event, index);
    case 'not-loaded':
      return 'not loaded';
    case 'collection': {
      const members = value.members.map((member) => valueText(member, event, index));
      const hidden = value.size - members.length;
      return `[${[...members, ...(hidden > 0 ? [`${hidden} more`] : [])].join(', ')}]`;
    }
  }
}

/** What follows the last dot: a class without its package, or a method without its class. */
export function simpleName(qualified: string): string {
  return qualified.slice(qualified.lastIndexOf('.') + 1);
}

/** "ShopService" for a Groovy file, and "quote.gsp" for any other. */
export function fileTitle(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1).replace(/\.groovy$/, '');
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

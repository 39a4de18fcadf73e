import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';

const WELL_FORMED = /^[a-z-]+( +[\w.]+=\S+)*$/;

/** A selector is an event kind followed by `field=value` pairs, such as "statement verb=update request=2". */
export function isSelector(text: string): boolean {
  return WELL_FORMED.test(text);
}

/** `request=N` looks in the Nth request alone, with tests counted after the requests, and `nth=N` takes the Nth match. A dot reaches into a field. Startup is never searched. */
export function selectStep(selector: string, index: TraceIndex): TraceEvent | undefined {
  const [kind, ...pairs] = selector.split(/ +/);
  const { request, nth = '1', ...fields } = Object.fromEntries(pairs.map(splitPair));
  const requests = index.scenes.filter(
    (_, position) => request === undefined || String(position + 1) === request,
  );

  return requests
    .flatMap((span) => [span, ...index.descendants(span)])
    .filter((event) => event.kind === kind && hasFields(event, fields))[Number(nth) - 1];
}

function splitPair(pair: string): [string, string] {
  const equals = pair.indexOf('=');
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

function hasFields(event: TraceEvent, fields: Record<string, string>): boolean {
  return Object.entries(fields).every(([path, value]) => {
    const found = path.split('.').reduce<unknown>((owner, name) => Reflect.get(Object(owner), name), event);
    return found !== undefined && String(found) === value;
  });
}

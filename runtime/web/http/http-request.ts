import type { SourcePosition } from '../../trace/position.ts';

export type Header = readonly [name: string, value: string];

/** One request, as a client sends it. */
export interface HttpRequest {
  readonly name: string;
  readonly method: string;
  /** The path and the query, without scheme or host. */
  readonly url: string;
  readonly headers: readonly Header[];
  readonly body: string;
  readonly at: SourcePosition | null;
}

export function headerValues(headers: readonly Header[], name: string): string[] {
  const wanted = name.toLowerCase();
  return headers.filter(([key]) => key.toLowerCase() === wanted).map(([, value]) => value);
}

/** `text/html` of `text/html; charset=utf-8`. */
export function mediaType(contentType: string | null): string {
  return (contentType?.split(';')[0] ?? '').trim().toLowerCase();
}

/** A parameter of a header, such as the `boundary` of a content type. */
export function headerParameter(header: string, name: string): string | null {
  for (const [, key, quoted, bare] of header.matchAll(
    /;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g,
  )) {
    if (key?.toLowerCase() === name) return quoted?.replace(/\\(["\\])/g, '$1') ?? bare?.trim() ?? '';
  }
  return null;
}

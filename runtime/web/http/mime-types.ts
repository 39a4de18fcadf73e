import { headerParameter, mediaType } from './http-request.ts';

export interface MimeType {
  readonly name: string;
  /** Grails' name for the format, such as `json` or `multipartForm`. */
  readonly extension: string;
}

/** `grails.mime.types` of a newly generated application. */
export const GENERATED_MIME_TYPES: ReadonlyMap<string, readonly string[]> = new Map([
  ['all', ['*/*']],
  ['css', ['text/css']],
  ['csv', ['text/csv']],
  ['form', ['application/x-www-form-urlencoded']],
  ['html', ['text/html', 'application/xhtml+xml']],
  ['js', ['text/javascript']],
  ['json', ['application/json', 'text/json']],
  ['multipartForm', ['multipart/form-data']],
  ['text', ['text/plain']],
  ['xml', ['text/xml', 'application/xml']],
]);

/** What Grails falls back on when an `Accept` header names nothing that it knows. */
const FALLBACK: readonly MimeType[] = [
  { name: 'application/xhtml+xml', extension: 'html' },
  { name: 'text/html', extension: 'html' },
  { name: 'application/xml', extension: 'xml' },
  { name: 'text/xml', extension: 'xml' },
  { name: 'application/json', extension: 'json' },
  { name: 'text/json', extension: 'json' },
];

export class MimeTypes {
  readonly known: readonly MimeType[];

  constructor(names: ReadonlyMap<string, readonly string[]>) {
    this.known = [...names].flatMap(([extension, list]) => list.map((name) => ({ name, extension })));
  }

  forExtension(extension: string): MimeType | undefined {
    return this.known.find((type) => type.extension === extension);
  }

  /** The known types that a header names, the most wanted first. */
  parse(header: string): readonly MimeType[] {
    const wanted = header.split(',').flatMap((entry) => {
      const type = this.known.find(({ name }) => name === mediaType(entry));
      return type ? [{ ...type, quality: Number(headerParameter(entry, 'q') ?? 1) || 0 }] : [];
    });
    if (wanted.length === 0) return FALLBACK;
    for (const type of wanted) if (type.name === 'text/xml') type.name = 'application/xml';
    return wanted.sort((left, right) => right.quality - left.quality);
  }
}

import { encodeFormValue, percentEncode } from '../web/http/url-encoding.ts';
import { isBinaryFile } from './file-content.ts';

const LONGEST_INLINE = 200;

export interface UploadedFile {
  readonly filename: string;
  readonly contentType: string;
  /** As a project holds a file: see `fileText`. */
  readonly text: string;
}

export type FormField = readonly [name: string, value: string | UploadedFile];

/** A link that was followed, or a form that was submitted. */
export interface BrowserRequest {
  /** The title after `###`. */
  readonly name: string;
  readonly method: 'GET' | 'POST';
  /** A path, or a full URL such as a redirect's location. */
  readonly url: string;
  readonly fields?: readonly FormField[];
  /** The form's `enctype` is `multipart/form-data`. */
  readonly multipart?: boolean;
}

export interface AppendedRequest {
  /** The new text of `requests.http`. */
  readonly text: string;
  /** Files to add to the project: values that `requests.http` cannot hold as they are, which it includes. */
  readonly files: Readonly<Record<string, string>>;
}

/** Writes a request at the end of `requests.http`, as a browser would send it. */
export function appendRequest(requestsText: string, request: BrowserRequest): AppendedRequest {
  const { method, fields } = request;
  const files: Record<string, string> = {};
  let url = localUrl(request.url);
  if (method === 'GET' && fields) url = `${url.replace(/\?.*/, '')}?${formBody(fields)}`;
  const lines = [`### ${request.name.replace(/\s+/g, ' ').trim()}`, `${method} ${url}`, 'Accept: text/html'];
  if (method === 'POST' && request.multipart) {
    lines.push(...multipartLines(fields ?? [], `uploads/${requestsText.split('\n').length}`, files));
  } else if (method === 'POST') {
    lines.push('Content-Type: application/x-www-form-urlencoded', '', formBody(fields ?? []));
  }
  const before = requestsText.trimEnd();
  return { text: `${before && `${before}\n\n`}${lines.join('\n').trimEnd()}\n`, files };
}

function localUrl(url: string): string {
  const local = url.replace(/^https?:\/\/[^/?#]*/i, '').replace(/#.*/s, '');
  return (local.startsWith('/') ? local : `/${local}`).replace(/[^!-z|~]+/g, percentEncode);
}

function formBody(fields: readonly FormField[]): string {
  const text = (value: FormField[1]): string => (typeof value === 'string' ? value : value.filename);
  // Brackets stay as they are, since people read the file.
  const encodeName = (name: string): string => encodeFormValue(name).replace(/%5[BD]/g, decodeURIComponent);
  return fields.map(([name, value]) => `${encodeName(name)}=${encodeFormValue(text(value))}`).join('&');
}

function multipartLines(
  fields: readonly FormField[],
  prefix: string,
  files: Record<string, string>,
): string[] {
  const contents = fields.map(([, value]) => (typeof value === 'string' ? value : value.text));
  let boundary = 'boundary';
  while (contents.some((content) => content.includes(boundary))) boundary += 'x';
  const lines = [`Content-Type: multipart/form-data; boundary=${boundary}`, ''];
  for (const [index, [name, value]] of fields.entries()) {
    lines.push(`--${boundary}`, ...partHeaders(name, value), '');
    const content = contents[index] ?? '';
    const path = `${prefix}-${index + 1}-${plainName(typeof value === 'string' ? `${name}.txt` : value.filename)}`;
    // Line ends would change, and the rest would be read as the file's own syntax.
    const fitsInline =
      content.length <= LONGEST_INLINE &&
      !isBinaryFile(content) &&
      !/[\r\n]|\{\{|^(###|[<>]\s)/.test(content);
    if (!fitsInline) files[path] = content;
    lines.push(fitsInline ? content : `< ./${path}`);
  }
  return [...lines, `--${boundary}--`];
}

function plainName(filename: string): string {
  return filename.replace(/[^\w.-]+/g, '_');
}

function partHeaders(name: string, value: FormField[1]): string[] {
  const safe = (text: string): string => text.replace(/["\r\n\\{]/g, percentEncode);
  const disposition = `Content-Disposition: form-data; name="${safe(name)}"`;
  if (typeof value === 'string') return [disposition];
  const contentType = safe(value.contentType) || 'application/octet-stream';
  return [`${disposition}; filename="${safe(value.filename)}"`, `Content-Type: ${contentType}`];
}

import type { BrowserRequest, FormField } from '../../../runtime/app/append-request.ts';
import { fileText } from '../../../runtime/app/file-content.ts';
import type { EventOf } from '../../../runtime/trace/events.ts';

/** A file becomes part of the project, which the browser has to store. */
const LARGEST_FILE = 1_000_000;
const LONGEST_NAME = 40;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const STATUSES_THAT_RESEND = [307, 308];

/** Something that a browser would do and the preview does not. The message is for the learner. */
export class Refusal extends Error {}

export function linkRequest(href: string, label: string, pageUrl: string): BrowserRequest {
  return { name: requestName(label) || 'A link', method: 'GET', url: resolve(href, pageUrl) };
}

export async function formRequest(
  form: HTMLFormElement,
  submitter: HTMLElement | null,
  pageUrl: string,
): Promise<BrowserRequest> {
  // A field named `action` or `method` hides the form's property of that name.
  const setting = (name: string): string =>
    submitter?.getAttribute(`form${name}`) ?? Element.prototype.getAttribute.call(form, name) ?? '';
  const url = resolve(setting('action'), pageUrl);
  const method = setting('method').toLowerCase() === 'post' ? 'POST' : 'GET';
  const encoding = method === 'POST' ? setting('enctype').toLowerCase() : '';
  if (encoding === 'text/plain')
    throw new Refusal('The preview does not support a form that is sent as plain text.');

  const multipart = encoding === 'multipart/form-data';
  const entries = [...new FormData(form, submitter)];
  const fields = await Promise.all(entries.map(([name, value]) => readField(name, value, multipart)));
  const label = submitter?.textContent.trim() || submitter?.getAttribute('value') || '';
  return { name: requestName(label) || 'A form', method, url, fields, multipart };
}

export function redirectRequest(location: string, fromUrl: string): BrowserRequest {
  return { name: 'The redirect', method: 'GET', url: resolve(location, fromUrl) };
}

/** The request that a browser makes next, if the response sends it on. */
export function redirectOf(
  { status, location }: EventOf<'response'>,
  request: BrowserRequest,
): BrowserRequest | undefined {
  if (location === null || !REDIRECT_STATUSES.includes(status)) return undefined;
  const next = redirectRequest(location, request.url);
  const isResent = STATUSES_THAT_RESEND.includes(status) && request.method === 'POST';
  return isResent ? { ...request, name: next.name, url: next.url } : next;
}

async function readField(name: string, value: FormDataEntryValue, sendsFiles: boolean): Promise<FormField> {
  if (typeof value === 'string') return [name, value.replace(/\r?\n/g, '\r\n')];
  if (!sendsFiles) return [name, value.name];
  if (value.size > LARGEST_FILE)
    throw new Refusal(`“${value.name}” is too large: the preview takes files of up to 1 MB.`);
  const buffer = await value.arrayBuffer().catch(() => {
    throw new Refusal(`“${value.name}” could not be read.`);
  });
  return [name, { filename: value.name, contentType: value.type, text: fileText(new Uint8Array(buffer)) }];
}

/** The path and query to which an address on a page leads. */
function resolve(address: string, pageUrl: string): string {
  const base = `http://localhost${pageUrl}`;
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url?.protocol === 'javascript:') throw new Refusal('The preview runs no scripts.');
  if (!url || !/^https?:$/.test(url.protocol) || !['localhost', '127.0.0.1'].includes(url.hostname))
    throw new Refusal(`${address} is outside the application, and the preview has no network.`);
  return url.pathname + url.search;
}

function requestName(label: string): string {
  return label.replace(/\s+/g, ' ').trim().slice(0, LONGEST_NAME);
}

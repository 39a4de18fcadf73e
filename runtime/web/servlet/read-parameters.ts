import { bodyText } from '../http/body-bytes.ts';
import { mediaType } from '../http/http-request.ts';
import { addParameter, parseForm, type Parameters } from '../http/url-encoding.ts';
import type { Web } from '../web.ts';
import type { Exchange } from './exchange.ts';
import { readParts, UploadedFile } from './uploads.ts';

const FORM = 'application/x-www-form-urlencoded';

/** Reads the query, a form and uploads into `params`. It throws when an upload is too large or malformed. */
export function readParameters(exchange: Exchange): void {
  const { parameters, method, web } = exchange;
  const type = mediaType(exchange.contentType);
  readForm(exchange.query ?? '', parameters, web);
  if (type === FORM && method === 'POST') readForm(exchange.readBody(), parameters, web);
  // Tomcat reads only a posted form. Grails reads these two itself, and only if there is no query.
  if (type === FORM && ['PUT', 'PATCH'].includes(method) && parameters.size === 0) {
    readForm(exchange.readBody(), exchange.lateForm, web);
  }
  if (type.startsWith('multipart/')) readUploads(exchange);

  const override = parameters.get('_method')?.[0] ?? exchange.header('X-HTTP-Method-Override');
  if (method === 'POST' && override) exchange.method = override.toUpperCase();
  exchange.handling = exchange.newHandling();
}

function readForm(text: string, into: Parameters, { groovy }: Web): void {
  for (const pair of parseForm(text, into)) {
    const warning = `The server cannot decode the parameter ${pair.slice(0, 80)}, and drops it.`;
    groovy.host.log('warn', 'request', warning);
  }
}

function readUploads(exchange: Exchange): void {
  const { parameters, files, contentType, web } = exchange;
  for (const part of readParts(exchange.readRawBody(), contentType ?? '', web.uploadLimits, web)) {
    if (part.filename === null) addParameter(parameters, part.name, bodyText(part.content));
    else files.set(part.name, [...(files.get(part.name) ?? []), new UploadedFile(part)]);
  }
}

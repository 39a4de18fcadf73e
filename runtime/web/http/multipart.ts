import { headerParameter, headerValues, type Header } from './http-request.ts';

export interface Part {
  readonly name: string;
  /** Null for a plain field, and empty for a file input in which nothing was chosen. */
  readonly filename: string | null;
  readonly contentType: string | null;
  readonly content: string;
}

/** The parts of a `multipart/form-data` body, or null when it ends in the middle of one. */
export function parseMultipart(body: string, boundary: string): Part[] | null {
  const [, ...sections] = `\r\n${body}`.split(`\r\n--${boundary}`);
  const end = sections.findIndex((section) => section.startsWith('--'));
  if (end < 0) return sections.length === 0 ? [] : null;
  return sections.slice(0, end).flatMap((section) => parsePart(section) ?? []);
}

function parsePart(section: string): Part | null {
  const gap = section.includes('\r\n\r\n') ? section.indexOf('\r\n\r\n') : section.length;
  const headers = section
    .slice(0, gap)
    .split('\r\n')
    .filter((line) => line.includes(':'))
    .map((line): Header => [
      line.slice(0, line.indexOf(':')).trim(),
      line.slice(line.indexOf(':') + 1).trim(),
    ]);
  const disposition = headerValues(headers, 'Content-Disposition')[0] ?? '';
  const name = headerParameter(disposition, 'name');
  if (name === null) return null;
  return {
    name,
    filename: headerParameter(disposition, 'filename'),
    contentType: headerValues(headers, 'Content-Type')[0] ?? null,
    content: section.slice(gap + 4),
  };
}

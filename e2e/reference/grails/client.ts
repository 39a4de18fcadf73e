import { once } from 'node:events';
import http from 'node:http';

export interface CaseRequest {
  readonly name: string;
  readonly method: string;
  readonly path: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
  readonly isConcurrent: boolean;
  /** The name of its cookie jar, if it is not the usual one. */
  readonly jar: string | null;
}

export interface Answer {
  readonly status: number;
  readonly headers: http.IncomingHttpHeaders;
  readonly body: string;
}

/**
 * Reads the part of the `.http` format that the cases use: `### name`, a request line, headers and a body.
 * It is not the runtime's reader, so that a fault in that one cannot hide in the evidence.
 */
export function parseRequests(text: string): CaseRequest[] {
  const blocks = text.split(/^###/m).slice(1);
  return blocks.map((block, index) => {
    const [name = '', ...lines] = block.trimEnd().split('\n');
    const [requestLine = '', ...rest] = lines.slice(lines.findIndex((line) => line && !line.startsWith('#')));
    const blank = rest.includes('') ? rest.indexOf('') : rest.length;
    const headers: Record<string, string> = Object.fromEntries(
      rest.slice(0, blank).map((line) => line.split(/:\s*(.*)/, 2)),
    );
    const newline = headers['Content-Type']?.startsWith('multipart/') ? '\r\n' : '\n';
    const [method = '', path = ''] = requestLine.split(' ');
    const isConcurrent = lines.includes('# @concurrent');
    const jar = /^# @jar (\S+)/m.exec(block)?.[1] ?? (isConcurrent ? `request ${index + 1}` : null);
    return {
      name: name.trim(),
      method,
      path,
      headers,
      body: rest.slice(blank + 1).join(newline),
      isConcurrent,
      jar,
    };
  });
}

/** A browser with one cookie jar. */
export class Client {
  private readonly cookies: Map<string, string> = new Map();

  constructor(private readonly port: number) {}

  async send({ method, path, headers, body }: CaseRequest): Promise<Answer> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const defaults = {
      Host: 'localhost',
      'Content-Length': Buffer.byteLength(body),
      ...(cookie && { Cookie: cookie }),
    };
    const target = { host: '127.0.0.1', port: this.port, method, path, agent: false };
    const request = http.request({ ...target, headers: { ...defaults, ...headers } });
    const [response] = (await once(request.end(body), 'response')) as [http.IncomingMessage];

    for (const line of response.headers['set-cookie'] ?? []) {
      const [name = '', value = ''] = line.split(/[=;]/, 2);
      this.cookies.set(name, value);
    }
    const chunks: Buffer[] = [];
    response.on('data', (chunk: Buffer) => chunks.push(chunk));
    // Tomcat drops the connection when an exception follows a response that was already sent.
    await new Promise((resolve) => response.on('error', resolve).on('close', resolve));
    return {
      status: response.statusCode ?? 0,
      headers: response.headers,
      body: Buffer.concat(chunks).toString(),
    };
  }
}

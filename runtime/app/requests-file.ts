import { requestLine } from '../trace/explain/names.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import { embedBytes } from '../web/http/body-bytes.ts';
import { headerValues, mediaType, type Header, type HttpRequest } from '../web/http/http-request.ts';
import { percentEncode } from '../web/http/url-encoding.ts';
import { fileBytes, isBinaryFile } from './file-content.ts';
import { INCLUSION } from './included-paths.ts';
import type { Project } from './project.ts';

export const REQUESTS_FILE = 'requests.http';

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS'];
const COMMENT = /^\s*(#|\/\/)/;
const VARIABLE = /^\s*@([\w.-]+)\s*=\s*(.*?)\s*$/;
const DIRECTIVE = /^\s*(?:#|\/\/)\s*@([\w-]+)(?:[\s=]+(.*?))?\s*$/;
const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*(.*?)\s*$/;
const PROTOCOL = /\s+HTTP\/[\d.]+\s*$/;

export interface PlannedRequest extends HttpRequest {
  /** Where `# @concurrent` says that it runs at the same time as the request before it. */
  readonly concurrent?: SourcePosition;
  /** The name of its cookie jar, from `# @jar`. With `# @no-cookie-jar` it is empty. */
  readonly jar?: string;
}

interface Line {
  readonly text: string;
  readonly at: SourcePosition;
}

interface Directives {
  name?: string;
  concurrent?: SourcePosition;
  jar?: string;
}

/** The requests of a project, in the format of IntelliJ's HTTP client and VS Code's REST Client. */
export function readRequests(project: Project): PlannedRequest[] {
  return new RequestsFile(project).read();
}

class RequestsFile {
  private readonly variables: Map<string, string> = new Map();

  constructor(private readonly project: Project) {}

  read(): PlannedRequest[] {
    const blocks: { title: string; lines: Line[] }[] = [{ title: '', lines: [] }];
    const texts = (this.project.files[REQUESTS_FILE] ?? '').replace(/^\uFEFF/, '').split(/\r?\n/);
    for (const [index, text] of texts.entries()) {
      const line = index + 1;
      const at = { file: REQUESTS_FILE, line, column: 1, endLine: line, endColumn: text.length + 1 };
      if (text.startsWith('###')) blocks.push({ title: text.replace(/^#+/, '').trim(), lines: [] });
      else blocks.at(-1)?.lines.push({ text, at });
    }
    return blocks.flatMap(({ title, lines }) => this.request(title, lines) ?? []);
  }

  private request(title: string, lines: Line[]): PlannedRequest | null {
    const { name = title, ...plan } = this.preamble(lines);
    const first = lines.shift();
    if (!first) return null;
    const { method, url } = this.requestLine(first, takeWhile(lines, /^\s*[?&]|^\s+\//));
    const headers = takeWhile(lines, /\S/)
      .filter(({ text }) => !COMMENT.test(text))
      .map((line) => this.header(line));
    const body = this.body(lines.slice(1), mediaType(headerValues(headers, 'Content-Type')[0] ?? null));
    return { name: name || requestLine({ method, url }), method, url, headers, body, at: first.at, ...plan };
  }

  /** Takes the comments and variables before a request, and returns what they say of it. */
  private preamble(lines: Line[]): Directives {
    const directives: Directives = {};
    for (const { text, at } of takeWhile(lines, /^\s*($|#|\/\/|@[\w.-]+\s*=)/)) {
      const [, variable, value] = VARIABLE.exec(text) ?? [];
      if (variable) this.variables.set(variable, this.expand({ text: value ?? '', at }));
      const [, directive, argument = ''] = DIRECTIVE.exec(text) ?? [];
      if (directive === 'name' && argument) directives.name = argument;
      if (directive === 'concurrent') directives.concurrent = at;
      if (directive === 'no-cookie-jar') directives.jar = '';
      if (directive === 'jar') directives.jar = argument || missingJarName(at);
    }
    return directives;
  }

  private requestLine(first: Line, continued: readonly Line[]): { method: string; url: string } {
    if (/^\s*<\s/.test(first.text)) throw Halt.unsupported('a pre-request script', first.at);
    const text = [first, ...continued].map((line) => this.expand(line).replace(PROTOCOL, '').trim()).join('');
    const [, word, rest] = /^([A-Za-z]+)\s+(.*)$/.exec(text) ?? [];
    const method = word?.toUpperCase() ?? 'GET';
    const target = rest ?? text;
    const host = /^(https?:\/\/[^/?#\s]+|(localhost|[\w-]+(\.[\w-]+)+)(:\d+)?(?=[/?]|$))/i.exec(target)?.[0];
    if (!METHODS.includes(method) || (host === undefined && !target.startsWith('/'))) {
      throw Halt.compile(
        'A request starts with its method and its path, such as `GET /book/index`.',
        first.at,
      );
    }
    const url = target.slice(host?.length ?? 0).replace(/#.*/, '');
    // Both editors escape what a URL may not hold before they send it.
    return { method, url: (url.startsWith('/') ? url : `/${url}`).replace(/[^!-~]+/g, percentEncode) };
  }

  private header(line: Line): Header {
    const [, name, value] = HEADER.exec(this.expand(line)) ?? [];
    if (name === undefined || value === undefined) {
      throw Halt.compile(
        'Expected a header, such as `Accept: text/html`. A body needs an empty line before it.',
        line.at,
      );
    }
    return [name, value];
  }

  private body(lines: readonly Line[], type: string): string {
    const handler = lines.find(({ text }) => /^>\s+(\{%|\S+\.js\s*$)/.test(text));
    if (handler) throw Halt.unsupported('a response handler script', handler.at);
    const end = lines.findLastIndex(({ text }) => text.trim() !== '' && !/^(#|\/\/)(\s|$)/.test(text));
    const texts = lines.slice(0, end + 1).map((line) => this.included(line) ?? this.expand(line));
    if (type === 'application/x-www-form-urlencoded') return joinFormLines(texts);
    return texts.join(type.startsWith('multipart/') ? '\r\n' : '\n').trimEnd();
  }

  /** `< ./data.json` stands for a file of the project. */
  private included({ text, at }: Line): string | undefined {
    const path = INCLUSION.exec(text)?.[1];
    if (path === undefined) return undefined;
    const content = Object.hasOwn(this.project.files, path) ? this.project.files[path] : undefined;
    if (content === undefined) throw Halt.compile(`The project has no file \`${path}\`.`, at);
    return isBinaryFile(content) ? embedBytes(fileBytes(content)) : content;
  }

  private expand({ text, at }: Line): string {
    return text.replace(/\{\{\s*(\$?[\w.-]+)[^{}]*\}\}/g, (_, name: string) => {
      const value = this.variables.get(name);
      if (value !== undefined) return value;
      if (name.startsWith('$')) throw Halt.unsupported(`the dynamic variable \`{{${name}}}\``, at);
      throw Halt.compile(
        `The variable \`${name}\` has no value. Write \`@${name} = …\` above the request.`,
        at,
      );
    });
  }
}

function missingJarName(at: SourcePosition): never {
  throw Halt.compile('Name the cookie jar, such as `# @jar main` or `# @jar ann`.', at);
}

function takeWhile(lines: Line[], pattern: RegExp): Line[] {
  const end = lines.findIndex(({ text }) => !pattern.test(text));
  return lines.splice(0, end < 0 ? lines.length : end);
}

/** A form may be broken into lines before or after each `&`. */
function joinFormLines(lines: readonly string[]): string {
  return lines
    .join('\n')
    .trim()
    .replace(/[ \t]*\n\s*&|[ \t]*&[ \t]*\n[ \t]*/g, '&');
}

import { Halt } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';

/** A stretch of a page's source. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Attribute extends Span {
  readonly name: string;
  readonly quote: string;
}

export interface OpeningTag extends Span {
  readonly kind: 'open';
  readonly namespace: string;
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /** It ends in `/>`. */
  readonly isEmpty: boolean;
}

export type Token =
  | (Span & { readonly kind: 'text' | 'expression' | 'scriptlet' | 'directive' })
  | (Span & { readonly kind: 'close'; readonly namespace: string; readonly name: string })
  | OpeningTag;

/** The elements that a layout takes from a page become tags of this namespace. */
export const LAYOUT_NAMESPACE = 'grailsLayout';

const LANDMARK =
  /<%--|%\{--|<%[=@!]?|\$\{|%\{|[@!]\{|<\/?[a-zA-Z]\w*:|<\/?(?:head|title|meta|body|content|parameter)(?=[\s>/])/gi;
const CLOSERS: Readonly<Record<string, string>> = { '<%--': '--%>', '%{--': '--}%', '%{': '}%', '@{': '}' };

/** A page's text, which can say where an offset is. */
export class PageSource {
  private readonly lineStarts: readonly number[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  position({ start, end }: Span): SourcePosition {
    const [from, to] = [this.place(start), this.place(end)];
    return { file: this.path, ...from, endLine: to.line, endColumn: to.column };
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  fault(message: string, span: Span): Halt {
    return Halt.compile(message, this.position(span));
  }

  place(offset: number): { line: number; column: number } {
    const index = this.lineStarts.findLastIndex((start) => start <= offset);
    return { line: index + 1, column: offset - (this.lineStarts[index] ?? 0) + 1 };
  }
}

/** The offset of the brace that closes an expression, passing over braces in strings; -1 if there is none. */
export function endOfExpression(text: string, start: number): number {
  const closers = ['}'];
  for (let index = start; index < text.length; index++) {
    const [char, closer] = [text.charAt(index), closers.at(-1)];
    if (char === '\\' && closer !== '}') index++;
    else if (char === closer) closers.pop();
    else if (closer === '}' && `{"'`.includes(char)) closers.push(char === '{' ? '}' : char);
    else if (closer === '"' && char === '{' && text[index - 1] === '$') closers.push('}');
    if (closers.length === 0) return index;
  }
  return -1;
}

/** Cuts a page into static text, code and tags. */
export class Scanner {
  private readonly tokens: Token[] = [];
  private readonly text: string;
  private readonly head: Span | null;
  private readonly body: Span | null;

  constructor(private readonly source: PageSource) {
    this.text = source.text;
    this.head = this.element('head');
    this.body = this.element('body');
  }

  scan(): Token[] {
    let position = 0;
    for (const { 0: mark, index } of this.text.matchAll(LANDMARK)) {
      if (index < position || (/^<\/?\w+$/.test(mark) && !this.isForLayout(mark, index))) continue;
      if (index > position) this.tokens.push({ kind: 'text', start: position, end: index });
      position = this.construct(mark, index);
    }
    if (position < this.text.length)
      this.tokens.push({ kind: 'text', start: position, end: this.text.length });
    return this.tokens;
  }

  attributes({ start, end }: Span): Attribute[] {
    const attributes: Attribute[] = [];
    for (let position = start; this.text.slice(position, end).trim() !== '';) {
      const [opening, name, quote] = /^\s*([^=]*?)\s*=\s*(["']?)/.exec(this.text.slice(position, end)) ?? [];
      const rest = { start: position, end };
      if (opening === undefined || name === undefined)
        throw this.source.fault("Expecting '=' after the attribute's name.", rest);
      if (!quote) throw this.source.fault(`The value of the attribute \`${name}\` must be quoted.`, rest);
      const valueEnd = this.find(quote, position + opening.length);
      if (valueEnd < 0 || valueEnd >= end) {
        throw this.source.fault(
          `The quote of the attribute \`${name}\` is not closed. A \`>\` must stand inside \`\${…}\`.`,
          rest,
        );
      }
      attributes.push({ name, quote, start: position + opening.length, end: valueEnd });
      position = valueEnd + 1;
    }
    return attributes;
  }

  /** Reads what the mark opens, and gives the offset after it. */
  private construct(mark: string, index: number): number {
    const start = index + mark.length;
    if (mark === '<%!' || mark === '!{')
      throw Halt.unsupported('a declaration in a page', this.source.position({ start: index, end: start }));
    if (/^<\/?\w/.test(mark)) return this.tag(mark, index);
    const closer = mark === '${' ? '}' : (CLOSERS[mark] ?? '%>');
    const end = mark === '${' ? endOfExpression(this.text, start) : this.text.indexOf(closer, start);
    if (end < 0)
      throw this.source.fault(`This \`${mark}\` is never closed by \`${closer}\`.`, {
        start: index,
        end: start,
      });
    const kind =
      mark === '${' || mark === '<%=' ? 'expression' : mark.includes('@') ? 'directive' : 'scriptlet';
    if (!mark.endsWith('--')) this.tokens.push({ kind, start, end });
    return end + closer.length;
  }

  private tag(mark: string, start: number): number {
    const namespace = /(\w+):$/.exec(mark)?.[1] ?? LAYOUT_NAMESPACE;
    const nameStart = mark.endsWith(':') ? start + mark.length : start + mark.search(/\w/);
    const end = this.find('>', nameStart) + 1;
    if (end === 0) throw this.source.fault('This tag is never closed by `>`.', { start, end: nameStart });
    const written = /^[^\s/>]*/.exec(this.text.slice(nameStart, end))?.[0] ?? '';
    const name = namespace === LAYOUT_NAMESPACE ? written.toLowerCase() : written;
    const isEmpty = this.text[end - 2] === '/';
    if (mark.startsWith('</')) {
      this.tokens.push({ kind: 'close', namespace, name, start, end });
    } else {
      const attributes = this.attributes({ start: nameStart + name.length, end: end - (isEmpty ? 2 : 1) });
      this.tokens.push({ kind: 'open', namespace, name, attributes, isEmpty, start, end });
    }
    return end;
  }

  /** The next such character that is not inside `${…}`. */
  private find(char: string, from: number): number {
    for (let index = from; index >= from && index < this.text.length; index++) {
      if (this.text.startsWith('${', index)) index = endOfExpression(this.text, index + 2);
      else if (this.text[index] === char) return index;
    }
    return -1;
  }

  /** A title and a meta count inside the head, or anywhere in a page that has neither head nor body. */
  private isForLayout(mark: string, index: number): boolean {
    const name = mark.replace(/\W/g, '').toLowerCase();
    const isWithin = (span: Span | null): boolean => span !== null && index >= span.start && index < span.end;
    if (name === 'head' || name === 'body') return isWithin(this[name]);
    if (name === 'content') return /<content\s+tag/i.test(this.text);
    const isInHead = isWithin(this.head) || (!this.head && !this.body);
    return isInHead && (name === 'title' ? this.element('title') !== null : !mark.startsWith('</'));
  }

  private element(name: string): Span | null {
    const start = this.text.search(new RegExp(`<${name}[\\s>]`, 'i'));
    const closing = start < 0 ? -1 : this.text.toLowerCase().indexOf(`</${name}>`, start);
    return closing < 0 ? null : { start, end: closing + 1 };
  }
}

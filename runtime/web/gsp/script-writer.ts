import type { SourceFile } from '../../groovy/index.ts';
import type { PageSource, Span } from './scanner.ts';

/** Where a stretch of the script starts, and the part of the page that it comes from. */
interface Segment {
  readonly start: number;
  readonly origin: Span;
  /** It was copied letter by letter, and so maps letter by letter. */
  readonly isCopy: boolean;
}

/** Builds the Groovy script of a page, whose positions are those of the page. */
export class ScriptWriter implements SourceFile {
  readonly path: string;
  text: string = '';
  private readonly segments: Segment[] = [];

  constructor(private readonly page: PageSource) {
    this.path = page.path;
  }

  write(code: string, origin: Span, isCopy: boolean = false): void {
    this.segments.push({ start: this.text.length, origin, isCopy });
    this.text += code;
  }

  copy(origin: Span): void {
    this.write(this.page.slice(origin), origin, true);
  }

  /** What follows copied code stands at that code's end, and any other generated code at the start of its origin. */
  readonly locate = (offset: number): { line: number; column: number } => {
    const index = this.segments.findLastIndex(({ start }) => start <= offset);
    const [previous, segment] = [this.segments[index - 1], this.segments[index]];
    if (!segment) return this.page.place(0);
    if (segment.isCopy) return this.page.place(segment.origin.start + offset - segment.start);
    return this.page.place(previous?.isCopy ? previous.origin.end : segment.origin.start);
  };
}

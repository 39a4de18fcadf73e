import * as v from 'valibot';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import { LessonError } from './lesson-error.ts';

type Path = readonly unknown[];

/** YAML that knows its place in a file, so that a mistake in it is reported at its line. */
export class YamlBlock {
  readonly #lines = new LineCounter();
  readonly #document: Document;

  constructor(
    text: string,
    private readonly file: string,
    private readonly firstLine = 1,
  ) {
    this.#document = parseDocument(text, { lineCounter: this.#lines, prettyErrors: false });
    const [error] = this.#document.errors;
    if (error) throw new LessonError(file, this.#lineAt(error.pos[0]), error.message);
  }

  read<Schema extends v.GenericSchema>(schema: Schema): v.InferOutput<Schema> {
    const result = v.safeParse(schema, this.#document.toJS());
    if (result.success) return result.output;

    const [issue] = result.issues;
    const path = issue.path?.map((item) => item.key) ?? [];
    throw new LessonError(this.file, this.lineOf(path), describe(issue, path.join('.')));
  }

  /** The line of a value; or, when it is missing, of the nearest thing that should hold it. */
  lineOf(path: Path): number {
    const node = this.#document.getIn(path, true);
    if (isNode(node) && node.range) return this.#lineAt(node.range[0]);
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : this.firstLine;
  }

  #lineAt(offset: number): number {
    return this.firstLine + this.#lines.linePos(offset).line - 1;
  }
}

function describe(issue: v.BaseIssue<unknown>, key: string): string {
  if (key === '') return issue.message;
  if (issue.expected === 'never') return `\`${key}\` is not a known key`;
  if (issue.input === undefined) return `\`${key}\` is missing`;
  return `\`${key}\`: ${issue.message}`;
}

export type HighlightedLine = readonly { readonly text: string; readonly colour?: string }[];

/** Lines that were coloured at build time, so that a page shows coloured code before any highlighter has loaded. */
export class KnownLines {
  readonly #byText: Map<string, HighlightedLine>;

  constructor(lines: readonly HighlightedLine[]) {
    this.#byText = new Map(lines.map((line) => [line.map((token) => token.text).join(''), line]));
  }

  /** Any other line stays plain. */
  highlight(text: string): HighlightedLine[] {
    return text.split('\n').map((line) => this.#byText.get(line) ?? [{ text: line }]);
  }
}

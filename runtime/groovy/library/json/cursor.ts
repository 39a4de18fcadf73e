const ESCAPES = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));

/** A place in a JSON text. Groovy and Grails each have a grammar of their own over it. */
export class JsonCursor {
  protected index: number = 0;

  constructor(protected readonly text: string) {}

  /** Skips white space, and then moves past what a sticky pattern matches. */
  protected take(pattern: RegExp): string | undefined {
    while (this.text.charCodeAt(this.index) <= 32) this.index++;
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text)?.[0];
    this.index += found?.length ?? 0;
    return found;
  }
}

export function unquoteJson(quoted: string): string {
  return quoted
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([^]))/g, (_, code: string | undefined, letter: string) =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(letter) ?? letter),
    );
}

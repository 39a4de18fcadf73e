import { remembering } from '../../groovy/index.ts';
import { encodePathSegment } from '../http/url-encoding.ts';

/** What a variable such as `$id` leaves in a pattern. */
export const WILDCARD = '(*)';
export const OPTIONAL_EXTENSION = '(.(*))?';

const VARIABLE = /\(\*\*?\)(\?)?/g;

/** The left side of a URL mapping, such as `/book/(*)?(.(*))?`. */
export class UrlPattern {
  readonly tokens: readonly string[];
  readonly hasExtension: boolean;
  /** For each variable in order, whether it may be left out. */
  readonly optional: readonly boolean[];
  /** The whole pattern first, then the shorter ones that leave out its optional ends. */
  private readonly expressions: readonly RegExp[];

  constructor(readonly text: string) {
    const pattern = text.replaceAll('(*)**', '(**)');
    this.hasExtension = pattern.endsWith(OPTIONAL_EXTENSION);
    const path = this.hasExtension ? pattern.slice(0, -OPTIONAL_EXTENSION.length) : pattern;
    this.tokens = path.slice(1).replace(/\/+$/, '').split('/');
    const ends = this.tokens.flatMap((token, index) => (token.endsWith('?') ? index : []));
    this.expressions = [this.tokens.length, ...ends.reverse()].map((end) =>
      this.compile(this.tokens.slice(0, end)),
    );
    const inPath = Array.from(path.matchAll(VARIABLE), ([, mark]) => mark !== undefined);
    this.optional = this.hasExtension ? [...inPath, true] : inPath;
  }

  /** The pattern as people write it, such as `/book/$id?`. */
  withNames(names: readonly string[]): string {
    const unused = [...names];
    return this.text.replace(/\(\*(\*?)\)/g, (_, deep: string) => `$${unused.shift() ?? ''}${deep && '**'}`);
  }

  /** The values of the variables, for each way in which the path fits. */
  match(path: string): (string | undefined)[][] {
    const fits: (string | undefined)[][] = [];
    const last = this.optional.length - 1;
    for (const expression of this.expressions) {
      const values: (string | undefined)[] | undefined = expression.exec(path)?.slice(1);
      if (!values) continue;
      const extension = this.hasExtension ? values.pop() : undefined;
      fits.push(
        this.optional.map((_, index) => (this.hasExtension && index === last ? extension : values[index])),
      );
    }
    return fits;
  }

  /** The path for these values, up to the first one that is missing. */
  fill(values: readonly (string | null)[]): string {
    const unused = [...values];
    const extension = this.hasExtension ? unused.pop() : null;
    let path = '';
    for (const [index, token] of this.tokens.entries()) {
      const segment = token.replace(VARIABLE, () => unused.shift() ?? '').replace(/\?$/, '');
      if (this.hasExtension && index === this.tokens.length - 1) {
        // Grails does not escape the segment that the extension follows.
        return `${path}${segment && `/${segment}`}${extension ? `.${extension}` : ''}`;
      }
      if (!token.includes('(*')) path += `/${segment}`;
      else if (segment === '') break;
      else if (token === '(**)')
        path += `/${segment.replace(/^\//, '').split('/').map(encodePathSegment).join('/')}`;
      else path += `/${encodePathSegment(segment)}`;
    }
    return path;
  }

  private compile(tokens: readonly string[]): RegExp {
    const parts = tokens
      .map((token) => `/${token}`)
      .join('')
      .split(/(\(\*\*?\)\??|\*\*?|\?$)/);
    const source = parts.map((part, index) =>
      index % 2 === 0 ? part.replace(/[^\w/]/g, '\\$&') : wildcardSource(part),
    );
    return new RegExp(`^${source.join('')}${this.hasExtension ? '(?:\\.([^/]+))?' : ''}/??$`);
  }
}

export const patternOf = remembering((text) => new UrlPattern(text));

function wildcardSource(wildcard: string): string {
  return wildcard.replace(/\*\*?/, (stars) => (stars === '*' ? '[^/]+?' : '.*'));
}

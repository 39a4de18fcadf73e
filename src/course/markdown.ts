import MarkdownIt, { type Token } from 'markdown-it';
import type { GrailsVersion } from '../../runtime/app/index.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
import type { Prose, ProseNode, RunLink } from '../tutorial/lesson.ts';
import { LessonError } from './lesson-error.ts';

export interface StepLink {
  readonly selector: string;
  readonly line: number;
  /** The lesson's own, unless given. */
  readonly grails?: GrailsVersion;
}

const STEP_SCHEME = 'step:';
const WEB_SCHEMES = ['https:', 'http:', 'mailto:'];
const ANY_PAGE = 'https://course.invalid/';
const VERSION_LINK = /^grails:(\S*)(?: +(.+))?$/;

const markdown = new MarkdownIt({ html: false, typographer: true });
// A selector is not a URL: its spaces must stay spaces.
markdown.normalizeLink = (url) => url;
// Left to itself, it turns a link that it distrusts into text without a word.
markdown.validateLink = () => true;

/** Turns the Markdown of one file into prose, and notes where each link into the trace stands. */
export class MarkdownReader {
  readonly stepLinks: StepLink[] = [];
  #firstLine = 1;
  #line = 1;

  constructor(private readonly file: string) {}

  blocks(text: string, firstLine: number): Prose {
    this.#firstLine = this.#line = firstLine;
    return this.#readUntilClose(markdown.parse(text, {}));
  }

  inline(text: string, firstLine: number): Prose {
    this.#firstLine = this.#line = firstLine;
    return this.#readUntilClose(markdown.parseInline(text, {}));
  }

  #readUntilClose(tokens: Token[]): Prose {
    const nodes: ProseNode[] = [];
    for (let token = tokens.shift(); token && token.nesting !== -1; token = tokens.shift()) {
      if (token.map) this.#line = this.#firstLine + token.map[0];
      nodes.push(...(token.nesting === 1 ? this.#container(token, tokens) : this.#leaf(token)));
    }
    return nodes;
  }

  #container(opening: Token, rest: Token[]): Prose {
    const line = this.#line;
    const children = this.#readUntilClose(rest);
    if (opening.hidden) return children;
    if (opening.type !== 'link_open') return [{ tag: opening.tag, children }];

    const href = String(opening.attrGet('href'));
    const [, version, step] = VERSION_LINK.exec(href) ?? [];
    if (version !== undefined) return [{ ...this.#versionLink(version, step, line), children }];
    if (!href.startsWith(STEP_SCHEME)) return [{ href: this.#webAddress(href, line), children }];
    const selector = href.slice(STEP_SCHEME.length);
    this.stepLinks.push({ selector, line });
    return [{ grails: null, step: selector, children }];
  }

  #webAddress(href: string, line: number): string {
    const scheme = URL.canParse(href, ANY_PAGE) ? new URL(href, ANY_PAGE).protocol : '';
    if (WEB_SCHEMES.includes(scheme)) return href;
    throw new LessonError(this.file, line, 'a link is `step:`, `grails:`, a web address or a relative path');
  }

  #versionLink(version: string, selector: string | undefined, line: number): RunLink {
    const grails = GRAILS_VERSIONS.find((known) => known === version);
    if (!grails) throw new LessonError(this.file, line, `\`grails:\` takes ${GRAILS_VERSIONS.join(' or ')}`);
    if (selector !== undefined) this.stepLinks.push({ selector, line, grails });
    return { grails, step: selector ?? null };
  }

  #leaf(token: Token): Prose {
    switch (token.type) {
      case 'inline':
        return this.#readUntilClose(token.children ?? []);
      case 'text':
        return [token.content];
      case 'softbreak':
      case 'hardbreak':
        this.#line++;
        return [' '];
      case 'code_inline':
        return [{ tag: 'code', children: [token.content] }];
      case 'fence':
      case 'code_block':
        return [{ tag: 'pre', children: [token.content.trimEnd()] }];
      default:
        throw new LessonError(this.file, this.#line, `Markdown's ${token.type} is not supported in a lesson`);
    }
  }
}

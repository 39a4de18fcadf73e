import {
  defineClass,
  GroovyObject,
  typed,
  type GroovyClass,
  type GroovyMap,
  type Task,
} from '../../groovy/index.ts';
import { NamedArguments } from '../named-arguments.ts';
import { Exchange } from '../servlet/exchange.ts';
import type { Web } from '../web.ts';

/** The bean `groovyPageRenderer`, which turns a page into text, such as that of an e-mail, with or without a request. */
export class PageRenderer extends GroovyObject {
  readonly type: GroovyClass = PAGE_RENDERER;

  constructor(private readonly web: Web) {
    super();
  }

  /** The page sees a blank request, and gets no layout. A page that is not there gives empty text. */
  *render(named: GroovyMap): Task<string> {
    const { web } = this;
    const args = new NamedArguments(named, web.groovy);
    const path = (yield* args.text('view')) ?? (yield* args.text('template'))?.replace(/[^/]*$/, '_$&');
    const page = path && web.views.find(`/${path}`);
    if (!page) return '';

    const outer = web.currentExchange;
    const blank = { name: path, method: 'GET', url: path, body: '', at: null };
    const exchange = new Exchange(web, { ...blank, headers: [['Cookie', '']] });
    web.currentExchange = exchange;
    try {
      const writing = web.views.run(page, exchange, yield* args.entriesOf('model'));
      return (yield* exchange.output.capture(writing)).buffer.text;
    } finally {
      web.currentExchange = outer;
    }
  }
}

export const PAGE_RENDERER: GroovyClass = defineClass<PageRenderer>({
  name: 'grails.gsp.PageRenderer',
  methods: typed<PageRenderer>()({ 'render(Map)': (renderer, [named]) => renderer.render(named) }),
  unsupported: ['renderTo', 'locale'],
});

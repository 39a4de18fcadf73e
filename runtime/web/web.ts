import type { DataBinder } from '../binding/index.ts';
import type { RunContext } from '../context/run-context.ts';
import { types, type Groovy, type Value } from '../groovy/index.ts';
import type { Domain } from '../orm/index.ts';
import { ThreadLocal } from '../threads/scheduler.ts';
import type { MessageSource, Validation } from '../validation/index.ts';
import { Controllers } from './controllers/controllers.ts';
import { Dispatcher, type InRequest } from './controllers/dispatcher.ts';
import { ContentNegotiation } from './controllers/formats.ts';
import { WebRequest } from './controllers/web-attributes.ts';
import { MarshallerRegistry } from './converters/marshaller-registry.ts';
import { TagLibraries } from './gsp/tag-libraries.ts';
import { Views } from './gsp/views.ts';
import type { MimeTypes } from './http/mime-types.ts';
import type { WebProfile } from './profile.ts';
import { Browser } from './servlet/browser.ts';
import type { Exchange } from './servlet/exchange.ts';
import { ServletContext } from './servlet/scopes.ts';
import { readUploadLimits, type UploadLimits } from './servlet/uploads.ts';
import { LinkGenerator } from './urls/link-generator.ts';
import { Router } from './urls/router.ts';

/** The parts of one running web application, through which each finds the others. */
export class Web {
  readonly context: RunContext;
  readonly groovy: Groovy;
  readonly validation: Validation;
  readonly messages: MessageSource;
  readonly browser: Browser;
  readonly servletContext: ServletContext = new ServletContext();
  readonly webRequest: Value = new WebRequest();
  readonly uploadLimits: UploadLimits;
  readonly negotiation: ContentNegotiation;
  readonly router: Router;
  readonly dispatcher: Dispatcher;
  readonly links: LinkGenerator;
  readonly controllers: Controllers;
  readonly marshallers: MarshallerRegistry;
  readonly tags: TagLibraries;
  readonly views: Views;
  private readonly bound: ThreadLocal<{ exchange: Exchange | null }>;

  constructor(
    readonly binder: DataBinder,
    readonly domain: Domain,
    readonly profile: WebProfile,
    files: ReadonlyMap<string, string>,
    inRequest: InRequest,
  ) {
    const { context, validation } = binder;
    this.context = context;
    this.groovy = context.groovy;
    this.validation = validation;
    this.messages = validation.messages;
    this.bound = new ThreadLocal(context.scheduler, (): { exchange: Exchange | null } => ({
      exchange: null,
    }));
    this.browser = new Browser(context.groovy.host, context.scheduler);
    this.uploadLimits = readUploadLimits(context.settings, profile.limitsUploads);
    this.negotiation = new ContentNegotiation(context.settings);
    this.router = new Router(this);
    this.dispatcher = new Dispatcher(this, inRequest);
    this.links = new LinkGenerator(this);
    this.controllers = new Controllers(this);
    this.marshallers = new MarshallerRegistry(this);
    this.tags = new TagLibraries(this);
    this.views = new Views(this, files);
  }

  get mimeTypes(): MimeTypes {
    return this.negotiation.mimeTypes;
  }

  /** The request that the running thread is handling, if any. */
  get currentExchange(): Exchange | null {
    return this.bound.get().exchange;
  }

  set currentExchange(exchange: Exchange | null) {
    this.bound.get().exchange = exchange;
  }

  get exchange(): Exchange {
    const exchange = this.currentExchange;
    if (exchange) return exchange;
    const question = 'Are you referring to request attributes outside of an actual web request?';
    throw this.groovy.error(types.IllegalStateException, `No thread-bound request found: ${question}`);
  }
}

import type { Settings } from '../../context/settings.ts';
import {
  Closure,
  defineClass,
  DELEGATE_ONLY,
  GroovyObject,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { GENERATED_MIME_TYPES, MimeTypes, type MimeType } from '../http/mime-types.ts';
import type { Exchange } from '../servlet/exchange.ts';

const BROWSERS = ['Gecko', 'WebKit', 'Presto', 'Trident'];

/** Works out which formats a client will take. */
export class ContentNegotiation {
  readonly mimeTypes: MimeTypes;
  /** The `Accept` header of these user agents is ignored, since browsers ask for XML among other things. */
  private readonly distrusted: readonly string[];
  private readonly usesAcceptHeader: boolean;

  constructor(settings: Settings) {
    const prefix = 'grails.mime.types';
    const configured = settings
      .keysUnder(prefix)
      .map((key) => [key.slice(prefix.length + 1), settings.texts(key) ?? []] as const);
    this.mimeTypes = new MimeTypes(new Map([...GENERATED_MIME_TYPES, ...configured]));
    const agents = 'grails.mime.disable.accept.header.userAgents';
    this.distrusted = settings.value(agents) === undefined ? BROWSERS : (settings.texts(agents) ?? []);
    this.usesAcceptHeader = settings.flag('grails.mime.use.accept.header') ?? true;
    settings.allowOnly('grails.mime.file.extensions', 'true');
  }

  accepted(exchange: Exchange): readonly MimeType[] {
    const agent = exchange.header('User-Agent') ?? '';
    const isTrusted = exchange.isXhr || !this.distrusted.some((name) => agent.includes(name));
    return this.mimeTypes.parse((this.usesAcceptHeader && isTrusted && exchange.header('Accept')) || '*/*');
  }

  /** An extension in the URL, or a `format` parameter, wins over the `Accept` header. */
  wanted(
    exchange: Exchange,
    format: Value | undefined = exchange.params.getText('format') || exchange.format,
  ): readonly MimeType[] {
    if (!format) return this.accepted(exchange);
    const type = this.mimeTypes.forExtension(String(format));
    return type ? [type] : this.mimeTypes.known.slice(0, 1);
  }
}

/** It is settled before the URL is mapped, so here a `format` parameter wins even over an extension. */
export function responseFormat(exchange: Exchange): string {
  const parameter = exchange.parameters.get('format')?.[0] || undefined;
  return exchange.format ?? exchange.web.negotiation.wanted(exchange, parameter)[0]?.extension ?? 'all';
}

/** The delegate of a `withFormat` block: it notes what each format should do. */
class FormatChoices extends GroovyObject {
  readonly type: GroovyClass = FORMAT_CHOICES;
  readonly choices: Map<string, Value> = new Map();
}

const FORMAT_CHOICES: GroovyClass = defineClass<FormatChoices>({
  name: 'org.grails.plugins.web.mimes.FormatInterceptor',
  // It returns its argument, so that `form multipartForm { … }` gives both formats the same block.
  methodMissing({ choices }, name, [choice = null]) {
    choices.set(name, choice);
    return choice;
  },
});

/** Chooses by the type of the request's body, or by what the client wants of the response. */
export function* withFormat(exchange: Exchange, side: 'request' | 'response', block: Closure): Task<Value> {
  const { groovy, negotiation } = exchange.web;
  const delegate = new FormatChoices();
  const { choices } = delegate;
  const configured = block.clone();
  configured.delegate = delegate;
  configured.resolveStrategy = DELEGATE_ONLY;
  yield* groovy.call(configured);
  // The blocks inside must find the controller again.
  configured.delegate = block.delegate;
  configured.resolveStrategy = block.resolveStrategy;

  const wanted =
    side === 'request'
      ? [exchange.contentFormat]
      : [responseFormat(exchange), ...negotiation.accepted(exchange).map(({ extension }) => extension)];
  const match = wanted.find((format) => format === 'all' || choices.has(format));
  const fallback = choices.has('*') ? '*' : match && [...choices.keys()][0];
  const chosen = match !== undefined && match !== 'all' ? match : fallback;
  if (chosen === undefined) return null;
  if (side === 'response') exchange.format = chosen === '*' ? (match ?? responseFormat(exchange)) : chosen;
  const choice = choices.get(chosen) ?? null;
  return choice instanceof Closure ? yield* groovy.call(choice) : choice;
}

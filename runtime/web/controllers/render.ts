import { attempt } from '../../context/attempt.ts';
import { Closure, GroovyMap, isInstance, types, type Task, type Value } from '../../groovy/index.ts';
import { buildJson, buildMarkup } from '../converters/builders.ts';
import { Converter } from '../converters/converter.ts';
import { JSON_ELEMENT } from '../converters/json-parser.ts';
import { renderTemplateFromController } from '../gsp/templates.ts';
import { NamedArguments } from '../named-arguments.ts';
import type { Exchange } from '../servlet/exchange.ts';
import { statusCode } from '../servlet/http-status.ts';
import { contentOf } from '../servlet/response-object.ts';
import { ModelAndView } from './model-and-view.ts';

/** One call of `render`, in any of its forms. */
export class Rendering {
  private readonly args: NamedArguments;

  constructor(
    private readonly exchange: Exchange,
    named: GroovyMap = new GroovyMap(),
  ) {
    this.args = new NamedArguments(named, exchange.web.groovy);
  }

  static *render(exchange: Exchange, [first = null, second]: Value[]): Task<Value> {
    const hasNames = first instanceof GroovyMap && !isInstance(first, JSON_ELEMENT);
    const rendering = new Rendering(exchange, hasNames ? first : undefined);
    yield* hasNames && second === undefined
      ? rendering.named()
      : rendering.body(hasNames ? (second ?? null) : first);
    return null;
  }

  *named(): Task<void> {
    const { args, exchange } = this;
    args.refuse('render', 'plugin', 'contextPath');
    const hasStatus = yield* this.setStatus();
    exchange.layout = (yield* args.text('layout')) ?? exchange.layout;
    if (args.has('text')) yield* this.text(args.get('text'));
    else if (args.has('view')) yield* this.view();
    else if (args.has('template')) yield* this.template();
    else if (args.has('file')) yield* this.file();
    else if (hasStatus) this.statusAlone();
    else yield* this.inspected(args.map);
  }

  private *body(body: Value): Task<void> {
    yield* this.setStatus();
    if (body instanceof Converter) yield* body.respond(this.exchange);
    else if (body instanceof Closure) yield* this.built(body);
    else if (isInstance(body, JSON_ELEMENT)) yield* this.text(body, 'application/json');
    else if (isInstance(body, types.CharSequence)) yield* this.text(body);
    else yield* this.inspected(body);
  }

  private *text(value: Value, defaultType: string = 'text/html'): Task<void> {
    const { exchange } = this;
    const { groovy } = exchange.web;
    yield* this.setContentType(defaultType);
    this.write(
      isInstance(value, JSON_ELEMENT)
        ? String(yield* groovy.invoke(value, 'toString'))
        : yield* groovy.text(value),
    );
    exchange.response.flush();
  }

  private *inspected(value: Value): Task<void> {
    yield* this.setContentType('text/html');
    this.write(value === null ? 'null' : String(yield* this.exchange.web.groovy.invoke(value, 'inspect')));
  }

  private *built(block: Closure): Task<void> {
    const { web, response } = this.exchange;
    yield* this.setContentType('text/html');
    const isJson =
      this.args.get('builder') === 'json' || /^(application|text)\/json/.test(response.contentType ?? '');
    if (isJson) response.setContentType('application/json');
    this.write(yield* isJson ? buildJson(block, web) : buildMarkup(block, web.groovy));
    if (!isJson) response.flush();
  }

  private *view(): Task<void> {
    const { args, exchange } = this;
    const name = (yield* args.text('view')) ?? '';
    yield* this.setContentType(exchange.web.profile.renderedViewType);
    const path = name.startsWith('/') ? name : `/${exchange.handling.controllerName}/${name}`;
    exchange.modelAndView = new ModelAndView(path, args.get('model'));
  }

  private *template(): Task<void> {
    const { exchange } = this;
    yield* this.setContentType(null);
    exchange.needsView = false;
    const { failure } = yield* attempt(renderTemplateFromController(exchange, this.args));
    if (failure)
      throw exchange.web.groovy.error(
        this.exchange.web.profile.exceptions.ControllerExecution,
        failure.message,
        failure.cause && failure,
      );
  }

  private *file(): Task<void> {
    const { args, exchange } = this;
    const { response, web } = exchange;
    exchange.needsView = false;
    if (!(yield* args.isTrue('file'))) return;
    if (isInstance(args.get('file'), types.CharSequence))
      throw web.groovy.unsupported('rendering a file by its path');
    const name = yield* args.text('fileName');
    const guessed = web.mimeTypes.forExtension(name?.replace(/^.*\./, '') ?? '')?.name ?? null;
    if (!args.has('contentType') && guessed === null) {
      const message = 'Argument [file] of render method specified without valid [contentType] argument';
      throw web.groovy.error(web.profile.exceptions.ControllerExecution, message);
    }
    yield* this.setContentType(guessed);
    if (name) response.setHeader('Content-Disposition', `attachment;filename="${name}"`);
    exchange.responseObject.openStream();
    response.write(yield* contentOf(args.get('file'), web.groovy));
    response.close();
  }

  private statusAlone(): void {
    const { response, responseObject, web } = this.exchange;
    const isError = response.status >= 300 && web.profile.statusSendsError;
    if (isError || this.args.get('message') !== null) responseObject.sendError(response.status);
    else response.flush();
  }

  private *setStatus(): Task<boolean> {
    const { exchange } = this;
    const status = this.args.get('status');
    if (status === null) return false;
    const code = statusCode(status) ?? statusCode(yield* this.args.text('status'));
    if (code === undefined) {
      throw exchange.web.groovy.error(
        this.exchange.web.profile.exceptions.ControllerExecution,
        'Argument [status] of method [render] must be a valid integer.',
      );
    }
    exchange.response.setStatus(code);
    exchange.needsView = false;
    return true;
  }

  /** The default gives way to a type that the response already has. */
  private *setContentType(defaultType: string | null): Task<void> {
    const { response } = this.exchange;
    const [given, encoding] = [yield* this.args.text('contentType'), yield* this.args.text('encoding')];
    const type = given ?? (encoding !== null || response.contentType === null ? defaultType : null);
    if (type !== null)
      response.setContentType(/charset=/i.test(type) ? type : `${type};charset=${encoding ?? 'utf-8'}`);
  }

  private write(text: string): void {
    const { exchange } = this;
    exchange.needsView = false;
    exchange.responseObject.openWriter();
    exchange.response.write(text);
  }
}

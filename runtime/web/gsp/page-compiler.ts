import { Halt } from '../../trace/fault.ts';
import {
  endOfExpression,
  LAYOUT_NAMESPACE,
  Scanner,
  type Attribute,
  type OpeningTag,
  type PageSource,
  type Span,
  type Token,
} from './scanner.ts';
import { ScriptWriter } from './script-writer.ts';

/** The name by which a page's script calls the running page. */
const PAGE = '__page';

/** These tags become Groovy statements, so that their variables are locals. */
const LOOPS = ['each', 'findAll', 'collect', 'grep'];
const STATEMENTS = ['if', 'unless', 'elseif', 'else', 'while', 'def', ...LOOPS];
const DROP_SPACE_BEFORE = ['elseif', 'else', 'findAll', 'grep'];
const DIRECTIVE_KEYS = [
  'contentType',
  'defaultCodec',
  'expressionCodec',
  'scriptletCodec',
  'outCodec',
  'taglibCodec',
  'staticCodec',
];

/** A page as a script that gives a closure. The script names the page's parts by their index. */
export class CompiledPage {
  readonly script: ScriptWriter;
  readonly directives: Map<string, string> = new Map();
  /** Static texts and expressions. */
  readonly spans: Span[] = [];
  readonly tags: OpeningTag[] = [];
  private readonly open: OpeningTag[] = [];

  constructor(readonly source: PageSource) {
    this.script = new ScriptWriter(source);
    const scanner = new Scanner(source);
    const tokens = scanner.scan();
    for (const token of tokens) if (token.kind === 'directive') this.directive(token, scanner);
    this.script.write(`return { ${PAGE} ->\n`, { start: 0, end: 0 });
    for (const [index, token] of tokens.entries())
      if (!this.isDroppedSpace(token, tokens[index + 1])) this.token(token);
    const unclosed = this.open.pop();
    if (unclosed) throw source.fault(`The tag <${label(unclosed)}> is never closed.`, unclosed);
    this.script.write('}\n', { start: source.text.length, end: source.text.length });
  }

  private directive(token: Span, scanner: Scanner): void {
    const [opening = '', name] = /^\s*(\w*)/.exec(this.source.slice(token)) ?? [];
    if (name !== 'page') throw Halt.unsupported(`the directive \`${name}\``, this.source.position(token));
    for (const attribute of scanner.attributes({ start: token.start + opening.length, end: token.end })) {
      const value = this.source.slice(attribute);
      if (attribute.name === 'import') {
        for (const type of value.split(/[;,]/).filter((part) => part.trim()))
          this.script.write(`import ${type.trim()}\n`, attribute);
      } else if (DIRECTIVE_KEYS.includes(attribute.name)) {
        this.directives.set(attribute.name, value);
      } else {
        throw Halt.unsupported(`the page directive \`${attribute.name}\``, this.source.position(attribute));
      }
    }
  }

  private isDroppedSpace(token: Token, next: Token | undefined): boolean {
    const isBefore = next?.kind === 'open' && next.namespace === 'g' && DROP_SPACE_BEFORE.includes(next.name);
    if (token.kind !== 'text' || !isBefore) return false;
    if (this.source.slice(token).trim() === '') return true;
    if (next.name.startsWith('else'))
      throw this.source.fault(`Only white space may stand before <${label(next)}>.`, next);
    return false;
  }

  private token(token: Token): void {
    const { script } = this;
    switch (token.kind) {
      case 'text':
        return script.write(`${PAGE}.text(${this.spans.push(token) - 1})\n`, token);
      case 'expression':
        script.write(`${PAGE}.show(`, token);
        this.evaluated(token, () => script.copy(token));
        return script.write(')\n', token);
      case 'scriptlet':
        script.copy(token);
        return script.write('\n', token);
      case 'open':
        return this.openTag(token);
      case 'close':
        return this.closeTag(token);
    }
  }

  private openTag(tag: OpeningTag): void {
    const isVoid = tag.namespace === LAYOUT_NAMESPACE && ['meta', 'parameter'].includes(tag.name);
    const hasBody = !tag.isEmpty && !isVoid;
    if (isStatement(tag)) this.statement(tag);
    else this.call(tag, hasBody);
    if (hasBody) this.open.push(tag);
    else this.finish(tag, false);
  }

  private closeTag(token: Extract<Token, { kind: 'close' }>): void {
    const tag = this.open.pop();
    if (!tag) throw this.source.fault(`</${label(token)}> closes no tag.`, token);
    if (label(tag) !== label(token))
      throw this.source.fault(`The tag <${label(tag)}> is not closed before </${label(token)}>.`, tag);
    this.finish(tag, true);
  }

  private finish(tag: OpeningTag, hasBody: boolean): void {
    if (!isStatement(tag)) this.script.write(hasBody ? '})\n' : ')\n', tag);
    else if (tag.name !== 'def') this.script.write(LOOPS.includes(tag.name) ? '}}\n' : '}\n', tag);
  }

  private call(tag: OpeningTag, hasBody: boolean): void {
    this.script.write(`${PAGE}.tag(${this.tags.push(tag) - 1}, [`, tag);
    for (const attribute of tag.attributes) {
      this.value(attribute);
      this.script.write(',', tag);
    }
    this.script.write(hasBody ? '], {->\n' : ']', tag);
  }

  private statement(tag: OpeningTag): void {
    const write = (code: string): void => this.script.write(code, tag);
    if (LOOPS.includes(tag.name)) return this.loop(tag);
    if (tag.name === 'else') return write('else {\n');
    if (tag.name === 'def') {
      write(`def ${this.source.slice(this.required(tag, 'var'))} = `);
      this.value(this.required(tag, 'value'));
      return write('\n');
    }
    const environment = attributeOf(tag, 'env');
    write(`${{ unless: 'if (!', elseif: 'else if (', while: 'while (' }[tag.name] ?? 'if ('}(`);
    if (environment) write(`${this.source.slice(environment) === 'test'} && `);
    if (environment && !attributeOf(tag, 'test')) write('true');
    else this.value(this.required(tag, 'test'));
    write(')) {\n');
  }

  /** Each loop stands in a block of its own, which holds its counter. */
  private loop(tag: OpeningTag): void {
    const write = (code: string): void => this.script.write(code, tag);
    const [names, status] = [attributeOf(tag, 'var'), attributeOf(tag, 'status')].map(
      (span) => span && this.source.slice(span),
    );
    if (status && !names) throw this.source.fault('A loop that has a `status` must also have a `var`.', tag);
    const [key, value] = names?.split(',') ?? [];
    const element = key && !value ? key : `__element${tag.start}`;
    write(`if (true) {\n${status ? `int ${status} = -1\n` : ''}for (${element} in (`);
    this.value(this.required(tag, 'in'));
    write(')');
    if (tag.name !== 'each') {
      write(tag.name === 'grep' ? '.grep(' : `.${tag.name}({ `);
      const filter = this.required(tag, tag.name === 'grep' ? 'filter' : 'expr');
      this.script.copy(this.soleExpression(filter) ?? filter);
      write(tag.name === 'grep' ? ')' : ' })');
    }
    write(`) {\n${status ? `${status}++\n` : ''}`);
    if (!key) write(`${PAGE}.changeIt(${element})\n`);
    if (value) write(`def ${key} = ${element}.key\ndef ${value} = ${element}.value\n`);
  }

  /** An attribute is one expression, a list or a map in brackets, or else a string that may hold expressions. */
  private value(attribute: Attribute): void {
    const text = this.source.slice(attribute);
    const code = this.soleExpression(attribute) ?? (/^\[.*\]$/s.test(text) ? attribute : null);
    if (code) return this.evaluated(code, () => this.script.copy(code));
    const quote = (text.includes('"') ? attribute.quote : '"').repeat(/[\r\n]/.test(text) ? 3 : 1);
    const literal = (): void => {
      this.script.write(quote, attribute);
      this.script.copy(attribute);
      this.script.write(quote, attribute);
    };
    if (text.includes('$')) this.evaluated(attribute, literal);
    else literal();
  }

  private soleExpression({ start, end }: Span): Span | null {
    const { text } = this.source;
    return text.startsWith('${', start) && endOfExpression(text, start + 2) === end - 1
      ? { start: start + 2, end: end - 1 }
      : null;
  }

  /** The page runs each expression itself, to say which one failed. */
  private evaluated(span: Span, writeCode: () => void): void {
    this.script.write(`${PAGE}.evaluate(${this.spans.push(span) - 1}, {-> (`, span);
    if (this.source.slice(span).trim() === '') this.script.write('null', span);
    else writeCode();
    this.script.write('\n)})', span);
  }

  private required(tag: OpeningTag, name: string): Attribute {
    const attribute = attributeOf(tag, name);
    if (!attribute) throw this.source.fault(`The tag <${label(tag)}> needs the attribute \`${name}\`.`, tag);
    return attribute;
  }
}

function isStatement({ namespace, name }: OpeningTag): boolean {
  return namespace === 'g' && STATEMENTS.includes(name);
}

function attributeOf(tag: OpeningTag, name: string): Attribute | undefined {
  return tag.attributes.find((attribute) => attribute.name === name);
}

function label({ namespace, name }: { namespace: string; name: string }): string {
  return namespace === LAYOUT_NAMESPACE ? name : `${namespace}:${name}`;
}

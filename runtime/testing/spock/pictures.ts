import {
  anchorOf,
  classOf,
  drawAssertion,
  EnumConstant,
  GroovyClass,
  GroovySet,
  Instance,
  isText,
  listOf,
  settle,
  Thrown,
  type Evidence,
  type Groovy,
  type Syntax,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import type { Condition } from './rewrite/code.ts';
import { textDifference } from './text-difference.ts';

/** A value as Spock shows it. An object with no `toString` of its own shows its fields. */
export function* shown(value: Value, groovy: Groovy): Task<string> {
  try {
    const text = yield* groovy.text(value);
    const isOpaque =
      value instanceof Instance && value.type.origin === 'source' && !groovy.overrides(value, 'toString');
    if (!isOpaque) return text;
    const fields: string[] = [];
    for (const [name, held] of value.fields) fields.push(` ${name}=${yield* groovy.text(held)}`);
    return `<${text}${fields.join('')}>`;
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    return `${classOf(value).name} (renderer threw ${error.throwable.type.simpleName})`;
  }
}

export function isComparison(node: Syntax.Expression): node is Syntax.BinaryExpression & { operator: '==' } {
  return node.kind === 'binary' && node.operator === '==';
}

/** Draws a condition with the value of each part below it, and explains the comparisons that failed. */
export class ConditionPicture {
  private readonly hung: Map<SourcePosition, string> = new Map();

  constructor(
    private readonly condition: Condition,
    private readonly evidence: Evidence,
    private readonly groovy: Groovy,
  ) {}

  *draw(): Task<string> {
    const { values, message, thrown } = this.evidence;
    for (const [node, value] of values) yield* this.hang(node, value);
    const picture = drawAssertion(this.condition.file.text, this.condition.expression.at, this.hung);
    const notes = [message, thrown && (yield* this.groovy.text(thrown))].filter((note) => note !== null);
    return `${[picture, ...notes].join('\n\n')}\n`;
  }

  private *hang(node: Syntax.Expression, value: Value): Task<void> {
    const anchor = anchorOf(node);
    const namesItself = value instanceof EnumConstant && 'name' in node && node.name === value.name;
    if (!anchor || namesItself) return;
    const isFailure = value === false;
    const text = value === '' ? '""' : yield* shown(value, this.groovy);
    const explanation = isFailure && isComparison(node) ? yield* this.explainComparison(node) : null;
    if (isFailure && node.kind === 'instanceof') yield* this.explainInstanceOf(node);
    this.hung.set(anchor, explanation ? `${text}\n${explanation}` : text);
  }

  private *explainComparison({ left, right }: Syntax.BinaryExpression): Task<string | null> {
    const { groovy } = this;
    const [actual, expected] = [this.valueOf(left), this.valueOf(right)];
    const [actualText, expectedText] = [yield* shown(actual, groovy), yield* shown(expected, groovy)];
    if (isText(actual) && isText(expected)) return textDifference(actualText, expectedText);
    if (actual instanceof GroovySet && expected instanceof GroovySet)
      return yield* setDifference(actual, expected, groovy);
    if (actualText === expectedText) for (const side of [left, right]) yield* this.hangWithClass(side);
    return null;
  }

  private *explainInstanceOf({ operand, type }: Syntax.InstanceOfExpression): Task<void> {
    yield* this.hangWithClass(operand);
    const found = this.groovy.findClass(type.name) ?? this.findInUsualPackages(type.name);
    if (found) this.hung.set(type.at, yield* this.groovy.text(found));
  }

  private findInUsualPackages(name: string): GroovyClass | undefined {
    const packages = [classOf(this.evidence.self).packageName, 'java.lang', 'java.util', 'java.math'];
    return packages.flatMap((prefix) => this.groovy.findClass(`${prefix}.${name}`) ?? [])[0];
  }

  private *hangWithClass(node: Syntax.Expression): Task<void> {
    const value = this.valueOf(node);
    const className = value === null ? 'void' : classOf(value).name;
    this.hung.set(anchorOf(node) ?? node.at, `${yield* shown(value, this.groovy)} (${className})`);
  }

  private valueOf(node: Syntax.Expression): Value {
    return this.evidence.values.get(node) ?? null;
  }
}

function* setDifference(actual: GroovySet, expected: GroovySet, groovy: Groovy): Task<string> {
  function* without(whole: GroovySet, other: GroovySet): Task<Value[]> {
    const rest: Value[] = [];
    for (const item of whole.items) if (!(yield* settle(other.has(item, groovy)))) rest.push(item);
    return rest;
  }
  const [missing, extra] = [yield* without(expected, actual), yield* without(actual, expected)];
  const largest = Math.max(actual.size, expected.size);
  const similarity = Math.floor((100 * (largest - Math.max(missing.length, extra.length))) / largest);
  const count = missing.length + extra.length;
  return [
    `${count} difference${count === 1 ? '' : 's'} (${similarity}% similarity, ${missing.length} missing, ${extra.length} extra)`,
    `missing: ${yield* groovy.text(listOf(missing))}`,
    `extra: ${yield* groovy.text(listOf(extra))}`,
  ].join('\n');
}

import { LIMITS } from '../../model/limits.ts';
import type { Expression, NumberLiteral, NumberType } from '../ast.ts';
import type { Parser, SyntaxFailure } from '../parser.ts';
import type { Token } from '../token.ts';
import { closure } from './closures.ts';

/** `minus` is the sign before the number, which counts towards its type: -2147483648 is an Integer. */
export function numberLiteral(parser: Parser, minus: Token | null): NumberLiteral {
  const token = parser.advance();
  const at = parser.since(minus ?? token);
  const text = token.text.replaceAll('_', '').toLowerCase();
  const suffix = (text.startsWith('0x') ? /[lig]$/ : /[ligdf]$/).exec(text)?.[0] ?? '';
  const digits = text.slice(0, text.length - suffix.length);
  const invalid = (): SyntaxFailure =>
    parser.failure(`'${token.text.slice(0, 40)}' is not a valid number.`, at);
  if (token.text.endsWith('_') || text.length > LIMITS.digits || /e[+-]?\d{10}/.test(text)) throw invalid();

  if (suffix === 'd' || suffix === 'f' || (!text.startsWith('0x') && /[.e]/.test(digits))) {
    if (suffix === 'l' || suffix === 'i' || digits.startsWith('0b')) throw invalid();
    const type = suffix === 'd' ? 'Double' : suffix === 'f' ? 'Float' : 'BigDecimal';
    return { kind: 'number', type, digits: minus ? `-${digits}` : digits, at };
  }
  if (/^0\d*[89]|^0[xb]$/.test(digits)) throw invalid();
  const magnitude = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  const value = minus ? -magnitude : magnitude;
  const type = integralType(value, suffix);
  const bits = suffix === 'i' ? 32 : suffix === 'l' ? 64 : 0;
  if (bits > 0 && magnitude >> BigInt(bits) !== 0n) throw invalid();
  return { kind: 'number', type, digits: String(bits > 0 ? BigInt.asIntN(bits, value) : value), at };
}

function integralType(value: bigint, suffix: string): NumberType {
  if (suffix === 'i' || (suffix === '' && BigInt.asIntN(32, value) === value)) return 'Integer';
  if (suffix === 'l' || (suffix === '' && BigInt.asIntN(64, value) === value)) return 'Long';
  return 'BigInteger';
}

export function gString(parser: Parser): Expression {
  const first = parser.token;
  const strings: string[] = [];
  const values: Expression[] = [];
  while (parser.token.kind === 'gstringPart') {
    strings.push(parser.advance().text);
    values.push(parser.is('{') ? bracedValue(parser) : dottedValue(parser));
  }
  if (parser.token.kind !== 'gstringEnd') throw parser.expected('the rest of the string');
  strings.push(parser.advance().text);
  return { kind: 'gstring', strings, values, at: parser.since(first) };
}

/** With an arrow it stays a closure, which runs each time that the string is read. */
function bracedValue(parser: Parser): Expression {
  const block = closure(parser);
  const { at } = block;
  const [only, second] = block.body.statements;
  if (block.parameters) return block;
  if (!only) return { kind: 'literal', value: null, at };
  if (only.kind === 'expression' && !second) return only.expression;
  return { kind: 'call', target: block, name: 'call', nameAt: at, navigation: 'plain', args: [], at };
}

function dottedValue(parser: Parser): Expression {
  const first = parser.advance();
  let path: Expression = { kind: 'name', name: first.text, at: parser.since(first) };
  for (let length = 0; parser.token.kind === 'identifier'; length++) {
    parser.checkLength(length);
    const nameAt = parser.positionOf(parser.token);
    const name = parser.advance().text;
    path = {
      kind: 'property',
      target: path,
      name,
      nameAt,
      navigation: 'plain',
      isField: false,
      at: parser.since(first),
    };
  }
  return path;
}

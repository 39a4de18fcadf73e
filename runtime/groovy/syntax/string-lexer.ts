import type { Lexer } from './lexer.ts';

interface Quoting {
  readonly open: string;
  readonly close: string;
  readonly interpolates: boolean;
  readonly isMultiline: boolean;
  /** Matches a run of characters that stand for themselves. */
  readonly plain: RegExp;
  /** Reads an escape at the lexer's offset, or gives `null` when there is none. */
  readonly escape: (lexer: Lexer) => string | null;
}

const ESCAPE = /\\(?:u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|\r?\n|[btnfrs"'\\$])/y;
const SLASHY_ESCAPE = /\\(?:u[\da-fA-F]{4}|\r?\n|\/)/y;
const DOLLAR_ESCAPE = /\$\$|\$\/(?!\$(?![$\p{L}{]))|\\u[\da-fA-F]{4}|\\\r?\n/uy;
const PATH_NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const PATH_DOT = /\.(?=[\p{L}_])/uy;
const STARTS_VALUE = /\$(?=[\p{L}_{])/uy;
const CONTROL_CHARACTERS = new Map(Object.entries({ b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ' }));

function decode(escape: string | null): string | null {
  if (escape === null) return null;
  const code = escape.slice(1);
  if (code.endsWith('\n')) return '';
  if (code.startsWith('u')) return String.fromCharCode(parseInt(code.slice(-4), 16));
  if (/^\d/.test(code)) return String.fromCharCode(parseInt(code, 8));
  return CONTROL_CHARACTERS.get(code) ?? code;
}

function quoting(open: string, close: string, escapes: RegExp): Quoting {
  return {
    open,
    close,
    interpolates: !open.startsWith("'"),
    isMultiline: open !== '"' && open !== "'",
    plain: new RegExp(`[^\\\\$\\r\\n${close.charAt(0)}]+`, 'y'),
    escape: (lexer) => decode(lexer.match(escapes)),
  };
}

const QUOTINGS = [
  ...["'''", '"""', "'", '"'].map((quote) => quoting(quote, quote, ESCAPE)),
  quoting('/', '/', SLASHY_ESCAPE),
  quoting('$/', '/$', DOLLAR_ESCAPE),
];

/** Reads a string of any kind, and says whether one starts here. */
export function scanString(lexer: Lexer): boolean {
  const { text, offset } = lexer;
  const style = QUOTINGS.find(({ open }) => text.startsWith(open, offset));
  if (!style) return false;
  if (style.open.endsWith('/') && !text.includes(style.close, offset + style.open.length)) return false;
  const firstToken = lexer.tokens.length;
  const problem = scanContent(lexer, style);
  if (problem === null) return true;
  const start = Math.min(offset, lexer.offset);
  const startsLine = lexer.tokens[firstToken]?.startsLine;
  lexer.tokens.length = firstToken;
  const token = lexer.add('invalid', problem, start);
  lexer.tokens[firstToken] = { ...token, startsLine: startsLine ?? token.startsLine };
  return true;
}

/** Gives what is wrong with the string, if anything. */
function scanContent(lexer: Lexer, style: Quoting): string | null {
  let start = lexer.offset;
  let content = '';
  let hasValues = false;
  let problem: string | null = null;
  lexer.offset += style.open.length;
  for (;;) {
    content += lexer.match(style.plain) ?? '';
    if (closes(lexer, style)) break;
    const character = lexer.text.charAt(lexer.offset);
    if (character === '' || (character === '\n' && !style.isMultiline)) {
      return `This string is never closed: ${style.close} is missing.`;
    }
    const escaped = style.escape(lexer);
    if (escaped !== null) content += escaped;
    else if (style.interpolates && lexer.match(STARTS_VALUE) !== null) {
      lexer.add('gstringPart', content, start);
      if (!scanValue(lexer)) return "A '${' in this string is never closed: '}' is missing.";
      [start, content, hasValues] = [lexer.offset, '', true];
    } else {
      problem ??= misuseOf(character, style);
      if (character !== '\r') content += character;
      lexer.offset++;
    }
  }
  lexer.offset += style.close.length;
  lexer.add(hasValues ? 'gstringEnd' : 'string', content, start);
  return problem;
}

function closes({ text, offset }: Lexer, { close }: Quoting): boolean {
  // In `"""say "hi""""`, the last three quotes close the string.
  return text.startsWith(close, offset) && !(close.length === 3 && text.startsWith(close, offset + 1));
}

function misuseOf(character: string, style: Quoting): string | null {
  if (style.open.endsWith('/')) return null;
  if (character === '\\')
    return "This string has a '\\' that starts no escape. Write '\\\\' for a backslash.";
  if (character !== '$' || !style.interpolates) return null;
  return "A '$' in this string needs a name or '{' after it. Write '\\$' for a dollar sign.";
}

function scanValue(lexer: Lexer): boolean {
  if (lexer.text[lexer.offset] === '{') return lexer.scanEmbedded();
  do {
    const start = lexer.offset;
    lexer.add('identifier', lexer.match(PATH_NAME) ?? '', start);
  } while (lexer.match(PATH_DOT) !== null);
  return true;
}

const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
  ['f', '\f'],
]);

/** Reads the format of `java.util.Properties`. */
export function parseProperties(text: string): Map<string, string> {
  const properties = new Map<string, string>();
  for (const line of logicalLines(text)) {
    const [, key = '', value = ''] = /^((?:[^\\=:\s]|\\.)*)\s*[=:]?\s*(.*)$/s.exec(line) ?? [];
    properties.set(unescape(key), unescape(value));
  }
  return properties;
}

function logicalLines(text: string): string[] {
  const lines: string[] = [];
  let unfinished = '';
  for (const line of text.split(/\r\n|\r|\n/).map((natural) => natural.trimStart())) {
    if (unfinished === '' && /^($|[#!])/.test(line)) continue;
    const backslashes = line.length - (line.split('').findLastIndex((char) => char !== '\\') + 1);
    if (backslashes % 2 === 1) {
      unfinished += line.slice(0, -1);
    } else {
      lines.push(unfinished + line);
      unfinished = '';
    }
  }
  return unfinished ? [...lines, unfinished] : lines;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(.))/gs, (_, code: string | undefined, char: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(char) ?? char),
  );
}

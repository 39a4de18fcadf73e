/** JSON on its way out. A string is a value that is already written, such as `"a"` or `1.50`. */
export type JsonNode = string | JsonNode[] | Map<string, JsonNode>;

/** Grails also escapes what could end a script element or a line of JavaScript. */
export function quote(text: string): string {
  return JSON.stringify(text)
    .replaceAll('</', '<\\u002f')
    .replace(/[\u2028\u2029]/g, (char) => `\\u${char.charCodeAt(0).toString(16)}`);
}

export function compactJson(node: JsonNode): string {
  if (typeof node === 'string') return node;
  if (Array.isArray(node)) return `[${node.map(compactJson).join(',')}]`;
  return `{${[...node].map(([key, value]) => `${quote(key)}:${compactJson(value)}`).join(',')}}`;
}

/** Grails' own layout, in which every array starts on a new line. */
export function prettyJson(node: JsonNode, indent: string = ''): string {
  if (typeof node === 'string') return node;
  const inner = `${indent}  `;
  if (Array.isArray(node)) {
    const items = node.map((item) => (Array.isArray(item) ? '' : `\n${inner}`) + prettyJson(item, inner));
    return `\n${indent}[${items.join(',')}\n${indent}]`;
  }
  return `{${[...node].map(([key, value]) => `\n${inner}${quote(key)}: ${prettyJson(value, inner)}`).join(',')}\n${indent}}`;
}

/** The layout of `toString(true)`, in which an only member stays on the line of its brackets, and 1.50 is 1.5. */
export function indentedJson(node: JsonNode, indent: string = ''): string {
  if (typeof node === 'string') return /^-?\d+\.\d+$/.test(node) ? node.replace(/\.?0+$/, '') : node;
  const [opening, closing] = Array.isArray(node) ? '[]' : '{}';
  const members = Array.isArray(node)
    ? node.map((value) => ({ label: '', value }))
    : [...node].map(([key, value]) => ({ label: `${quote(key)}: `, value }));
  const inner = members.length > 1 ? `${indent}   ` : indent;
  const texts = members.map(({ label, value }) => label + indentedJson(value, inner));
  const body = members.length > 1 ? `\n${inner}${texts.join(`,\n${inner}`)}\n${indent}` : texts.join('');
  return `${opening}${body}${closing}`;
}

import { Halt } from '../fault.ts';
import type { Order } from './turns.ts';

const ORDER_LINE = /^[ \t]*(?:#|\/\/)[ \t]*@order\b(.*)$/;
const ENTRY = /^(\d+(?:\.\d+)*)(?:x([1-9]\d{0,5}))?$/;
const SHORTEST_RUN = 4;
const KEYS_IN_A_LINE = 30;

/** Such as "2 3 3 2.1x5": five turns of thread 2.1 in a row are written once. */
export function formatOrder(order: Order): string {
  const starts = [...order.keys()].filter((index) => order[index] !== order[index - 1]);
  const runs = starts.map((start, position) => order.slice(start, starts[position + 1]));
  return runs.map((run) => (run.length < SHORTEST_RUN ? run.join(' ') : `${run[0]}x${run.length}`)).join(' ');
}

/** Null for text that is no order. */
export function parseOrder(text: string): Order | null {
  const entries = (text.match(/[^\s,]+/g) ?? []).map((word) => ENTRY.exec(word));
  if (entries.includes(null)) return null;
  return entries.flatMap((entry) => Array<string>(Number(entry?.[2] ?? 1)).fill(entry?.[1] ?? ''));
}

/** The order that the `# @order` comments of a `requests.http` give. */
export function readOrder(file: string, text: string): Order {
  return text.split(/\r?\n/).flatMap((line, index) => {
    const order = parseOrder(ORDER_LINE.exec(line.replace(/^\uFEFF/, ''))?.[1] ?? '');
    if (order) return order;
    const at = { file, line: index + 1, column: 1, endLine: index + 1, endColumn: line.length + 1 };
    throw Halt.compile('An order lists threads by their numbers, such as `# @order 2 3 3 2.1`.', at);
  });
}

/** Puts the order at the top of a `requests.http`, in place of the one that it has. */
export function withOrder(text: string, order: Order): string {
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const rest = text
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)
    .filter((line) => !ORDER_LINE.test(line));
  const words = formatOrder(order).match(/\S+/g) ?? [];
  const lines: string[] = [];
  while (words.length > 0) lines.push(`# @order ${words.splice(0, KEYS_IN_A_LINE).join(' ')}`);
  return [...lines, ...rest].join(newline);
}

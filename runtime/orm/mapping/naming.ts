import { md5 } from '@noble/hashes/legacy.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** `firstName` becomes `first_name`. As in Hibernate, only a capital between two small letters starts a word. */
export function underscored(name: string): string {
  const simple = name.slice(name.lastIndexOf('.') + 1);
  return simple.replace(/(?<=\p{Ll})(\p{Lu})(?=\p{Ll})/gu, '_$1').toLowerCase();
}

/** A name from a mapping as SQL writes it: backticks ask for quotes. */
export function sqlName(name: string): string {
  return /^`.*`$/.test(name) ? `"${bareName(name)}"` : name;
}

export function bareName(name: string): string {
  return name.replace(/^[`"]|[`"]$/g, '');
}

/** A name as Postgres keeps it. */
export function storedName(name: string): string {
  return name.startsWith('"') ? bareName(name) : name.toLowerCase();
}

function digest(text: string): bigint {
  return BigInt(`0x${bytesToHex(md5(utf8ToBytes(text)))}`);
}

function listed(columns: readonly string[]): string {
  return columns
    .map(bareName)
    .sort()
    .map((column) => `column\`${column}\``)
    .join('');
}

// The generated names of keys appear in error messages, which people search for.

export function foreignKeyName(table: string, target: string, columns: readonly string[]): string {
  return `FK${digest(`table\`${table}\`references\`${target}\`${listed(columns)}`).toString(35)}`;
}

export function uniqueKeyName(table: string, columns: readonly string[]): string {
  if (columns.length === 1)
    return `UK_${digest(`table\`${bareName(table)}\`${listed(columns)}`).toString(35)}`;
  return `UK${digest([table, ...columns, ''].map(bareName).join('_')).toString(16)}`.slice(0, 30);
}

import fs from 'node:fs';
import path from 'node:path';
import type { Outcome } from '../../runtime/trace/report.ts';

export const VERSIONS = ['7', '2.5'] as const;
export type Version = (typeof VERSIONS)[number];

export function recordingFile(folder: string, version: Version, name: string = 'recorded'): string {
  return path.join(folder, version === '7' ? `${name}.json` : `${name}-${version}.json`);
}

export function readRecording(file: string): Outcome {
  return JSON.parse(fs.readFileSync(file, 'utf8')) as Outcome;
}

export function writeRecording(file: string, outcome: Outcome): void {
  const today = new Date().toISOString().slice(0, 10);
  const clockTime = new RegExp(String.raw`${today}[ T]\d\d:\d\d:[\d.+:]+`, 'g');
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `${format(outcome, '').replace(clockTime, '<now>')}\n`);
}

function isNested(value: unknown): value is object {
  return value !== null && typeof value === 'object';
}

/** Indented JSON, with each statement, cause and row on one line. */
function format(value: unknown, indent: string): string {
  if (!isNested(value) || 'sql' in value) return JSON.stringify(value);
  const isList = Array.isArray(value);
  if (isList ? value.length === 0 : !Object.values(value).some(isNested)) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, item]) => inner + (isList ? '' : `${JSON.stringify(key)}: `) + format(item, inner),
  );
  return isList ? `[\n${lines.join(',\n')}\n${indent}]` : `{\n${lines.join(',\n')}\n${indent}}`;
}

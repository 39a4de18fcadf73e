import { createHash } from 'node:crypto';
import { BUILD_META } from '../../offline/builds.ts';
import { DATA_ELEMENT } from '../page-data.ts';
import type { Page } from './pages.ts';

/** The built files that a page needs at once, from the site's root. */
export interface PageAssets {
  readonly script: string;
  readonly imports: readonly string[];
  readonly styles: readonly string[];
}

export interface Head extends PageAssets {
  /** Tells one build of the site from the next. */
  readonly build?: string;
  readonly reloadScript?: string;
  /** The one inline script, which the policy allows by its hash. */
  readonly recoveryScript?: string;
  /** Holds before any stylesheet has arrived. */
  readonly inlineStyle?: string;
}

/**
 * An embed brings no fonts, which has to hold before a stylesheet can ask for them.
 * It has no recovery script: it keeps nothing, so a reload would cost its reader their edits.
 */
const EMBED_HEAD = {
  inlineStyle: `:root:root {
  --sans: system-ui, sans-serif;
  --mono: ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}`,
};

/** What stands inline in the head of each kind of page. */
export function inlineHead(
  entry: Page['entry'],
  recoveryScript?: string,
): Pick<Head, 'inlineStyle' | 'recoveryScript'> {
  return entry === 'embed' ? EMBED_HEAD : { recoveryScript };
}

/** Nothing comes from another origin, and no frame can navigate to one. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self' data:",
  "base-uri 'none'",
  "form-action 'self'",
];

function policyFor(inlineScript: string | undefined): string {
  const hash = inlineScript ? ` 'sha256-${createHash('sha256').update(inlineScript).digest('base64')}'` : '';
  return [...POLICY, `script-src 'self' 'wasm-unsafe-eval'${hash}`].join('; ');
}

export function htmlDocument(
  { title, description, data }: Pick<Page, 'title' | 'description'> & { data: { root: string } },
  body: string,
  head: Head,
): string {
  const { root } = data;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(head.recoveryScript)}">
${head.recoveryScript ? `<script>${head.recoveryScript}</script>` : ''}
<meta name="viewport" content="width=device-width, initial-scale=1, interactive-widget=resizes-content">
<title>${escapeHtml(title)}</title>
<meta name="description" content="${escapeHtml(description)}">
${head.build ? `<meta name="${BUILD_META}" content="${head.build}">` : ''}
<link rel="icon" href="${root}favicon.svg">
${head.inlineStyle ? `<style>${head.inlineStyle}</style>` : ''}${head.styles.map((file) => `<link rel="stylesheet" href="${root}${file}">`).join('\n')}
${head.imports.map((file) => `<link rel="modulepreload" href="${root}${file}">`).join('\n')}
<script type="module" src="${root}${head.script}"></script>
${head.reloadScript ? `<script src="${head.reloadScript}"></script>` : ''}
</head>
<body>${body}<script type="application/json" id="${DATA_ELEMENT}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script></body>
</html>
`;
}

/** What an author sees in place of a course that does not build. */
export function mistakeDocument(message: string, reloadScript: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>A mistake in the course</title>
<script src="${reloadScript}"></script>
<main style="max-width: 48rem; margin: 4rem auto; font: 15px/1.5 system-ui">
<h1>A mistake in the course</h1>
<pre style="white-space: pre-wrap">${escapeHtml(message)}</pre>
<p>This page reloads when you save.</p>
</main>
</html>
`;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

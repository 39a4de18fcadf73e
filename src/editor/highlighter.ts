import { createHighlighterCoreSync, type HighlighterCore, type ThemeRegistration } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import groovy from 'shiki/langs/groovy.mjs';
import { languageOf, SMALL_GRAMMARS } from './grammars.ts';
import type { HighlightedLine } from './highlighted.ts';

export type Scheme = 'light' | 'dark';

/** Code is coloured sparingly, and in none of the colours that mean something in the pictures. */
const SYNTAX = [
  {
    scope: [
      'keyword',
      'storage.modifier',
      'storage.type.def',
      'storage.type.return-type.def',
      'storage.type.primitive',
      'storage.type.annotation',
      'constant.language',
      'tag',
    ],
    light: '#9c2a7d',
    dark: '#ee9ad6',
  },
  { scope: ['string', 'constant.numeric', 'attribute.value'], light: '#5c6410', dark: '#c4cd87' },
  { scope: ['comment'], light: '#586178', dark: '#9ca5ba' },
  {
    scope: [
      'keyword.operator',
      'storage.modifier.import',
      'storage.modifier.package',
      'variable.other.interpolated',
      'source.groovy.embedded',
    ],
    light: '#1b2130',
    dark: '#e6e9f0',
  },
];

const SURFACES = {
  light: { ink: '#1b2130', surface: '#ffffff', muted: '#586178', selection: '#d5dae6' },
  dark: { ink: '#e6e9f0', surface: '#14171f', muted: '#9ca5ba', selection: '#3a4358' },
};

function theme(scheme: Scheme): ThemeRegistration {
  const { ink, surface, muted, selection } = SURFACES[scheme];
  return {
    name: scheme,
    type: scheme,
    colors: {
      'editor.foreground': ink,
      'editor.background': surface,
      'editor.selectionBackground': selection,
      'editorBracketMatch.background': selection,
      'editorBracketMatch.border': selection,
      'scrollbarSlider.background': selection,
      'editorWidget.background': surface,
      'editorWidget.border': selection,
      'editorSuggestWidget.selectedBackground': selection,
      'editorSuggestWidget.selectedForeground': ink,
      'editorSuggestWidget.selectedIconForeground': ink,
      'editorSuggestWidget.focusHighlightForeground': ink,
      'editorSuggestWidget.highlightForeground': ink,
      'symbolIcon.methodForeground': muted,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.activeForeground': ink,
    },
    tokenColors: SYNTAX.map((rule) => ({ scope: rule.scope, settings: { foreground: rule[scheme] } })),
  };
}

export const highlighter: HighlighterCore = createHighlighterCoreSync({
  themes: [theme('light'), theme('dark')],
  langs: [groovy, ...SMALL_GRAMMARS],
  engine: createJavaScriptRegexEngine(),
});

export function highlightFile(path: string, text: string): HighlightedLine[] {
  const lines = highlighter.codeToTokensWithThemes(text, {
    lang: languageOf(path),
    themes: { light: 'light', dark: 'dark' },
  });
  return lines.map((tokens) =>
    tokens.map(({ content, variants: { light, dark } }) => {
      const isPlain = light?.color?.toLowerCase() === SURFACES.light.ink;
      return isPlain
        ? { text: content }
        : { text: content, colour: `light-dark(${light?.color}, ${dark?.color})` };
    }),
  );
}

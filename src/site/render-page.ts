import { render } from 'svelte/server';
import EmbedPage from '../embed/EmbedPage.svelte';
import GlossaryPage from './GlossaryPage.svelte';
import HomePage from './HomePage.svelte';
import LessonPage from './LessonPage.svelte';
import type { Page } from './build/pages.ts';
import PlaygroundPage from './PlaygroundPage.svelte';
import SharedPage from './SharedPage.svelte';

export function renderPage(page: Page): string {
  switch (page.entry) {
    case 'home':
      return render(HomePage, { props: { data: page.data } }).body;
    case 'glossary':
      return render(GlossaryPage, { props: { data: page.data } }).body;
    case 'shared':
      return render(SharedPage, { props: { data: page.data } }).body;
    case 'embed':
      return render(EmbedPage, { props: { data: page.data } }).body;
    case 'lesson':
      return render(LessonPage, { props: { data: page.data } }).body;
    case 'playground':
      return render(PlaygroundPage, { props: { data: page.data } }).body;
  }
}

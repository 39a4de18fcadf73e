import { hydratePage } from '../hydrate-page.ts';
import PlaygroundPage from '../PlaygroundPage.svelte';

hydratePage(PlaygroundPage);

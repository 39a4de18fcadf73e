import { hydratePage } from '../hydrate-page.ts';
import GlossaryPage from '../GlossaryPage.svelte';

hydratePage(GlossaryPage);

import { hydratePage } from '../hydrate-page.ts';
import SharedPage from '../SharedPage.svelte';

hydratePage(SharedPage);

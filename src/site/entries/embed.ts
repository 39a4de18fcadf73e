import { hydratePage } from '../hydrate-page.ts';
import EmbedPage from '../../embed/EmbedPage.svelte';

hydratePage(EmbedPage);

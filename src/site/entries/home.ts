import { hydratePage } from '../hydrate-page.ts';
import HomePage from '../HomePage.svelte';

hydratePage(HomePage);

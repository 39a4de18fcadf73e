import { hydrateWorkbench } from '../hydrate-workbench.ts';
import PlaygroundPage from '../PlaygroundPage.svelte';

hydrateWorkbench(PlaygroundPage);

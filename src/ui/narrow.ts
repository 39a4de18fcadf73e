import { MediaQuery } from 'svelte/reactivity';

/** Below this width the workbench shows one column at a time. Its styles use the same figure. */
export const narrowScreen = new MediaQuery('width < 1000px');

import { hydrateWorkbench } from '../hydrate-workbench.ts';
import LessonPage from '../LessonPage.svelte';

hydrateWorkbench(LessonPage);

import { hydratePage } from '../hydrate-page.ts';
import LessonPage from '../LessonPage.svelte';

hydratePage(LessonPage);

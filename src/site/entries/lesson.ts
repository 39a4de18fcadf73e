import { hydratePage } from '../hydrate-page.ts';
import LessonPage from '../LessonPage.svelte';

// It arrives while the page comes to life, so that Postgres can start straight after.
import('../../run/start-runner.ts').catch(() => undefined);
hydratePage(LessonPage);

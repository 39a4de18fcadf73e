<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { onMount, untrack } from 'svelte';
  import { SavedWork } from '../storage/saved-work.svelte.ts';
  import type { LessonEntry } from '../tutorial/lesson.ts';
  import Contents from './Contents.svelte';
  import Demo from './Demo.svelte';
  import { lessonPath, PLAYGROUND_PATH, type HomeData } from './page-data.ts';
  import SiteHeader from './SiteHeader.svelte';

  const { data }: { data: HomeData } = $props();
  const { root, lessons, example } = untrack(() => data);

  let passed = $state.raw<LessonEntry[]>([]);
  const upNext = $derived(lessons.find((lesson) => !passed.includes(lesson)));

  onMount(() => {
    passed = lessons.filter((lesson) => {
      const work = new SavedWork(lessonPath(lesson));
      work.restore();
      return work.value.passed;
    });
  });
</script>

<SiteHeader {root}>
  <nav aria-label="Site">
    <a class="button quiet" href="#lessons">Lessons</a>
    <a class="button quiet" href={PLAYGROUND_PATH}>Playground</a>
  </nav>
</SiteHeader>

<main>
  <div class="hero">
    <h1>See what Grails does with a request</h1>
    <p>
      Edit real Groovy and watch it run on Postgres, in this tab. Every binding step, flush, cascade, stale
      version and rollback is drawn with its cause.
    </p>
    <div class="actions">
      {#if upNext}
        <a class="button primary" href={lessonPath(upNext)}>
          {passed.length > 0 ? `Continue: ${upNext.title}` : 'Start the first lesson'}
          <ArrowRight size={15} />
        </a>
      {/if}
      <a class="button" href={PLAYGROUND_PATH}>Open the playground</a>
    </div>
  </div>
  <Demo {example} />
  <Contents {lessons} {passed} />
</main>

<footer class="note">
  Flushpoint is a miniature of Grails 7, tested against recordings of the real one. Where it cannot be true to
  it, it stops and says “not supported”. Your code never leaves your browser.
</footer>

<style>
  nav {
    display: flex;
    margin: 0 -10px 0 auto;
  }

  main,
  footer {
    margin: 0 auto;
    padding: 0 18px;
  }

  main {
    max-width: 1120px;
  }

  .hero {
    padding: clamp(32px, 6vh, 64px) 0 40px;
    text-align: center;

    p {
      max-width: 620px;
      margin: 14px auto 22px;
      color: var(--muted);
      font-size: 17px;
      text-wrap: balance;
    }
  }

  h1 {
    font-size: clamp(32px, 4.4vw, 48px);
    letter-spacing: -0.035em;
    line-height: 1.1;
    text-wrap: balance;
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 10px;

    .button {
      min-height: 40px;
      padding: 0 16px;
      font-size: var(--body);
    }
  }

  footer {
    max-width: 640px;
    padding-block: 48px;
    text-align: center;
    text-wrap: balance;
  }
</style>

<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { onMount, untrack } from 'svelte';
  import { keepOffline } from '../offline/keep-offline.ts';
  import Contents from './Contents.svelte';
  import { CourseProgress } from './course-progress.svelte.ts';
  import Demo from './Demo.svelte';
  import { lessonPath, PLAYGROUND_PATH, type HomeData } from './page-data.ts';
  import SiteHeader from './SiteHeader.svelte';
  import SiteLinks from './SiteLinks.svelte';

  const { data }: { data: HomeData } = $props();
  const { root, title, description, lessons, example, searchUrl } = untrack(() => data);

  const progress = new CourseProgress(lessons);
  const upNext = $derived(progress.upNext);
  let worksOffline = $state(false);

  onMount(async () => {
    progress.read();
    worksOffline = await keepOffline(root);
  });
</script>

<svelte:window onstorage={() => progress.read()} onpageshow={() => progress.read()} />

<SiteHeader {root}><SiteLinks {root} /></SiteHeader>

<main>
  <div class="hero">
    <h1>{title}</h1>
    <p>{description}</p>
    <div class="actions">
      {#if upNext}
        <a class="button primary" href={lessonPath(upNext)}>
          {progress.hasBegun ? `Continue: ${upNext.title}` : 'Start the first lesson'}
          <ArrowRight size={15} />
        </a>
      {/if}
      <a class="button" href={PLAYGROUND_PATH}>Open the playground</a>
    </div>
  </div>
  <Demo {example} />
  <Contents {lessons} {progress} {searchUrl} />
</main>

<footer class="note">
  Flushpoint is a miniature of Grails 7, tested against recordings of the real one. Where it cannot be true to
  it, it stops and says “not supported”. Your code never leaves your browser.
  {#if worksOffline}The whole course is now kept in it, and works offline.{/if}
</footer>

<style>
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

<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { LessonEntry, LessonLink } from '../tutorial/lesson.ts';
  import type { PlaceInCourse } from './page-data.ts';

  const { root, lesson, place }: { root: string; lesson: LessonEntry; place: PlaceInCourse } = $props();
</script>

{#snippet neighbour(entry: LessonLink | undefined, direction: string, Icon: typeof ChevronLeft)}
  {#if entry}
    <a
      class="button quiet icon"
      href={entry.href}
      aria-label="{direction} lesson: {entry.title}"
      title={entry.title}
    >
      <Icon size={15} />
    </a>
  {:else}
    <span class="button quiet icon" aria-disabled="true"><Icon size={15} /></span>
  {/if}
{/snippet}

<nav aria-label="Lessons">
  <span class="trail clipped">
    <a href="{root}#lessons">{lesson.part}</a>
    <span aria-hidden="true">/</span>
    <strong>{lesson.title}</strong>
  </span>
  {@render neighbour(place.previous, 'Previous', ChevronLeft)}
  <span>{place.number} <span class="total">of {place.total}</span></span>
  {@render neighbour(place.next, 'Next', ChevronRight)}
</nav>

<style>
  nav {
    display: flex;
    align-items: center;
    min-width: 0;
    color: var(--muted);
    font-size: var(--small);
    white-space: nowrap;
  }

  .trail {
    display: flex;
    gap: 8px;
    padding: 4px 10px 4px 4px;

    a:not(:hover) {
      text-decoration: none;
    }

    @media (width < 720px) {
      display: none;
    }
  }

  @media (width < 440px) {
    .total {
      display: none;
    }
  }

  strong {
    color: var(--ink);
    font-weight: 500;
  }
</style>

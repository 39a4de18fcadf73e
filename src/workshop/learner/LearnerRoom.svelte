<script lang="ts">
  import { untrack } from 'svelte';
  import { lessonPath, type LessonData } from '../../site/page-data.ts';
  import { SavedWork } from '../../storage/saved-work.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import LessonSelect from '../parts/LessonSelect.svelte';
  import LinkNotices from '../parts/LinkNotices.svelte';
  import LoadedLesson from '../parts/LoadedLesson.svelte';
  import RoomLesson from '../parts/RoomLesson.svelte';
  import Stage from '../parts/Stage.svelte';
  import LearnerBar from './LearnerBar.svelte';
  import type { Membership } from './membership.ts';
  import { reportOn } from './report.ts';

  interface Props {
    link: RoomLink;
    library: Library;
    membership: Membership;
    onlesson: (slug: string) => void;
    onleave: () => void;
  }

  const { link, library, membership, onlesson, onleave }: Props = $props();

  const REPORT_GAP_MS = 1000;

  const reports = untrack(() => link.outbox('report', REPORT_GAP_MS));
  const votes = untrack(() => link.outbox('vote', 0));
  /* eslint-disable-next-line svelte/prefer-svelte-reactivity -- Only a cache: work that no store took must outlive its screen. */
  const works = new Map<string, SavedWork>();

  const { view } = $derived(link);
  const lessons = $derived(library.chosen(view.lessons));
  const own = $derived(library.find(membership.lesson) ?? lessons[0]);
  const stage = $derived(view.pace === 'follow' && library.find(view.stage?.lesson) ? view.stage : null);
  const isPresenting = $derived(stage !== null);
  /** Whoever has looked away is called back when the instructor next begins to present. */
  let isFollowing = $derived(isPresenting);
  const shownSlug = $derived(isFollowing ? stage?.lesson : own?.slug);
  let dismissedAt = $state(0);

  // When the instructor lets go, the class goes on with the lesson that it was watching.
  let watched: string | undefined;
  $effect.pre(() => {
    if (!isPresenting && watched) untrack(() => onlesson(watched ?? ''));
    watched = isFollowing ? shownSlug : undefined;
  });

  function open(slug: string | undefined): void {
    isFollowing = false;
    if (slug) onlesson(slug);
  }

  function workOn({ lesson, edition }: LessonData): SavedWork {
    const work = works.get(lesson.slug) ?? new SavedWork(lessonPath(lesson), { edition });
    works.set(lesson.slug, work);
    return work;
  }

  function vote(choice: number): void {
    if (view.poll) votes.put({ poll: view.poll.id, choice });
  }
</script>

<svelte:document onclick={(click) => library.catchLessonLink(click, open)} />

<LearnerBar {link} name={membership.name} {onleave}>
  {#if isPresenting}
    <div class="segments" role="group" aria-label="Show">
      <button aria-pressed={isFollowing} onclick={() => (isFollowing = true)}>Instructor</button>
      <button aria-pressed={!isFollowing} onclick={() => open(shownSlug)}>My work</button>
    </div>
  {/if}
  {#if !isFollowing}<LessonSelect {lessons} current={own} onchoose={open} />{/if}
</LearnerBar>
<LinkNotices {link} meanwhile="Go on working: your changes are saved here, and sent when the room is back." />
{#if view.announcement && view.announcement.at > dismissedAt}
  <Notice tone="neutral">
    <strong>Instructor:</strong> <bdi>{view.announcement.text}</bdi>
    {#snippet actions()}
      <button class="button" onclick={() => (dismissedAt = view.announcement?.at ?? 0)}>Dismiss</button>
    {/snippet}
  </Notice>
{/if}
{#if view.poll?.isRevealed === false && view.poll.lesson !== shownSlug}
  <Notice tone="neutral">
    <strong>A poll is open</strong> on {library.find(view.poll.lesson)?.title}.
    {#snippet actions()}<button class="button primary" onclick={() => open(view.poll?.lesson)}>
        Answer it
      </button>{/snippet}
  </Notice>
{/if}
{#if isFollowing && stage}
  <main class="room-body">
    <LoadedLesson {library} slug={stage.lesson} among={lessons}>
      {#snippet children(data)}
        <Stage {data} {library} code={stage} cursor={view.stageCursor} {view} showsText onvote={vote} />
      {/snippet}
    </LoadedLesson>
  </main>
{:else if own}
  <div class="room-body">
    <LoadedLesson {library} slug={own.slug} among={lessons}>
      {#snippet children(data)}
        <RoomLesson
          {data}
          {library}
          {view}
          work={workOn(data)}
          isSolutionLocked={view.areSolutionsLocked}
          onvote={vote}
          watch={(bench) => reports.put(reportOn(bench, data.lesson))}
        />
      {/snippet}
    </LoadedLesson>
  </div>
{/if}

<script lang="ts">
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import { LONGEST_ANNOUNCEMENT } from '../messages.ts';
  import LessonChooser from './LessonChooser.svelte';
  import Setting from './Setting.svelte';

  const { link, library }: { link: RoomLink; library: Library } = $props();

  const { view } = $derived(link);

  let isChoosing = $state(false);
  let minutes = $state(5);
  let text = $state('');

  function startTimer(event: SubmitEvent): void {
    event.preventDefault();
    void link.ask('timer', { seconds: Math.round(60 * minutes) });
  }

  async function announce(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if ((await link.ask('announce', { text })) !== null) text = '';
  }
</script>

<section class="card" aria-labelledby="teaching">
  <h2 id="teaching" class="eyebrow">Teaching</h2>
  <div class="line">
    <span class="grows">{counted(library.chosen(view.lessons).length, 'lesson')}</span>
    <button class="button" onclick={() => (isChoosing = true)}>Choose lessons</button>
  </div>
  <form class="line" onsubmit={startTimer}>
    <label class="grows">
      <input
        class="field minutes"
        type="number"
        min="0.1"
        max="600"
        step="any"
        required
        bind:value={minutes}
      /> minutes
    </label>
    {#if view.timerEndsAt !== null}
      <button class="button" type="button" onclick={() => link.ask('timer', { seconds: null })}>Stop</button>
    {/if}
    <button class="button">Start the timer</button>
  </form>
  <form class="line" onsubmit={announce}>
    <input
      class="field grows"
      aria-label="Message to all"
      placeholder="Message to all"
      required
      maxlength={LONGEST_ANNOUNCEMENT}
      bind:value={text}
    />
    <button class="button">Send</button>
  </form>
  {#if view.announcement}
    <div class="line">
      <bdi class="note clipped grows">{view.announcement.text}</bdi>
      <button class="button quiet" onclick={() => link.ask('announce', { text: '' })}>Take it down</button>
    </div>
  {/if}
  <Setting {link} name="areSolutionsLocked">Lock the solutions</Setting>
</section>
{#if isChoosing}<LessonChooser {link} {library} onclose={() => (isChoosing = false)} />{/if}

<style>
  .grows {
    flex: 1 1 0;
  }

  .minutes {
    width: 62px;
  }
</style>

<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';

  const { link, library, onclose }: { link: RoomLink; library: Library; onclose: () => void } = $props();

  const { lessons } = $derived(library.data);
  const parts = $derived([...new Set(lessons.map(({ part }) => part))]);

  const isChosen = $state(
    untrack(() =>
      Object.fromEntries(
        lessons.map((lesson) => [lesson.slug, library.chosen(link.view.lessons).includes(lesson)]),
      ),
    ),
  );
  const chosen = $derived(lessons.filter(({ slug }) => isChosen[slug]).map(({ slug }) => slug));

  function chooseAll(value: boolean): void {
    for (const { slug } of lessons) isChosen[slug] = value;
  }

  async function save(): Promise<void> {
    if ((await link.ask('set', { lessons: chosen })) !== null) onclose();
  }
</script>

<Dialog title="The room's lessons" width={820} {onclose}>
  <div class="parts">
    {#each parts as part (part)}
      <fieldset>
        <legend class="eyebrow">{part}</legend>
        {#each lessons.filter((lesson) => lesson.part === part) as { slug, title } (slug)}
          <label><input type="checkbox" bind:checked={isChosen[slug]} /> {title}</label>
        {/each}
      </fieldset>
    {/each}
  </div>
  <div class="actions">
    <button class="button" onclick={() => chooseAll(true)}>All</button>
    <button class="button" onclick={() => chooseAll(false)}>None</button>
    <button class="button primary pushed" disabled={chosen.length === 0} onclick={save}>
      Use {counted(chosen.length, 'lesson')}
    </button>
  </div>
</Dialog>

<style>
  .parts {
    columns: 230px;
  }

  fieldset {
    margin: 0;
    padding: 0 0 14px;
    border: 0;
    break-inside: avoid;
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 26px;
  }

  input {
    accent-color: var(--ink);
  }

  .actions {
    display: flex;
    gap: 6px;
  }
</style>

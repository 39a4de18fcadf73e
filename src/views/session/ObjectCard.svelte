<script lang="ts">
  import { objectName, valueText } from '../../../runtime/trace/explain/names.ts';
  import type { ObjectImage, ValueImage } from '../../../runtime/trace/images.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import ChangedValue from '../ChangedValue.svelte';
  import type { Moment } from '../moment.ts';
  import { badgeOf, concerns } from './object-badge.ts';

  const { object, moment }: { object: ObjectImage; moment: Moment } = $props();

  const badge = $derived(badgeOf(object));
  const isConcerned = $derived(concerns(moment, object));
  /** At these steps a row, of the database or of the binding, has the first claim on the pane. */
  const isFirstInSight = $derived(moment.event.kind !== 'statement' && moment.event.kind !== 'bind');

  function text(value: ValueImage): string {
    return valueText(value, moment.event, moment.index);
  }
</script>

<li
  class="card {object.status}"
  class:concerned={isConcerned}
  data-tone={badge.tone}
  {@attach isConcerned && isFirstInSight && keepInView}
>
  <div class="title">
    <h3 class="clipped">{objectName(object)}</h3>
    <span class="tag" class:usual={badge.text === 'managed'}>{badge.text}</span>
    {#if object.version !== null && object.status !== 'proxy'}
      <span class="version" title="version {object.version}">v{object.version}</span>
    {/if}
  </div>
  {#if object.status === 'proxy'}
    <p class="note">not loaded yet</p>
  {:else}
    <dl data-tone="unwritten">
      {#each object.properties as { name, value, stored, dirty } (name)}
        <dt class="clipped">{name}</dt>
        <dd class:dirty={dirty && object.status === 'managed'} class:absent={value.kind === 'not-loaded'}>
          <ChangedValue value={text(value)} old={stored && text(stored)} />
        </dd>
      {/each}
    </dl>
  {/if}
</li>

<style>
  li {
    container-type: inline-size;
    min-width: 0;
    padding: 7px 10px 6px;
    animation: arrive 0.25s;
    transition:
      border-color 0.2s,
      box-shadow 0.2s;

    &[data-tone='unwritten'] {
      border-color: var(--tone);
    }

    &:is(.proxy, .transient, .detached) {
      border-color: var(--strong-line);
      border-style: dashed;
    }

    &.concerned {
      box-shadow: 0 0 0 3px color-mix(in srgb, var(--tone) 18%, transparent);
    }
  }

  /* When the pane scrolls down to a row, what is left of the card still says whose it is. */
  .title {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    gap: 6px;
    margin-top: -4px;
    padding: 4px 0 3px;
    background: var(--raised);
  }

  h3 {
    font-size: var(--small);
    font-weight: 650;

    .deleted & {
      text-decoration: line-through;
    }
  }

  .usual {
    @container (width < 150px) {
      display: none;
    }
  }

  /* A value that does not fit gets a second line before it is cut. */
  dd :global(.clipped) {
    display: -webkit-box;
    white-space: normal;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .version {
    margin-left: auto;
    color: var(--muted);
    font: var(--tiny) var(--mono);
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    gap: 0 10px;
    font: 12px / 19px var(--mono);
  }

  dt,
  .absent {
    color: var(--muted);
  }

  .dirty {
    color: var(--tone);
  }

  .absent {
    font-style: italic;
  }
</style>

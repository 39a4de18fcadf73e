<!-- Two panes, and a line between them that can be dragged or moved by the arrow keys. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';

  interface Props {
    direction: 'row' | 'column';
    /** Names what the line changes, such as "Height of the editor". */
    label: string;
    /** The first pane's share, in percent. */
    initial: number;
    /** Shows one of the two alone when the screen is narrow. */
    narrow?: 'first' | 'second';
    /** The second pane takes three quarters, unless it has more. */
    favoursSecond?: boolean;
    first: Snippet;
    second: Snippet;
  }

  const { direction, label, initial, narrow, favoursSecond = false, first, second }: Props = $props();

  const LEAST = 15;
  const MOST = 85;
  const KEY_MOVES: Record<string, number> = { ArrowLeft: -3, ArrowUp: -3, ArrowRight: 3, ArrowDown: 3 };

  let container: HTMLDivElement;
  let share = $state(untrack(() => initial));

  function moveTo(percent: number): void {
    share = Math.min(Math.max(percent, LEAST), MOST);
  }

  function drag({
    currentTarget,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent & { currentTarget: Element }): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = container.getBoundingClientRect();
    moveTo(100 * (direction === 'row' ? (clientX - left) / width : (clientY - top) / height));
  }
</script>

<div class="split {direction}" data-narrow={narrow} bind:this={container}>
  <div class="pane first" style:flex-grow={share}>{@render first()}</div>
  <!-- A separator that can be moved is a widget. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(share)}
    onpointerdown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
    onpointermove={drag}
    onkeydown={(event) => moveTo(share + (KEY_MOVES[event.key] ?? 0))}
  ></div>
  <div class="pane second" class:favoured={favoursSecond} style:flex-grow={100 - share}>
    {@render second()}
  </div>
</div>

<style>
  .split,
  .pane {
    display: flex;
    flex: 1 1 0;
    min-width: 0;
    min-height: 0;
  }

  .column,
  .pane {
    flex-direction: column;
  }

  .pane {
    overflow: hidden;

    /* What changes in one pane does not lay out the others again. */
    contain: size;
  }

  .favoured {
    min-height: 75%;
  }

  [role='separator'] {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--line);
    outline-offset: 0;
    cursor: row-resize;
    touch-action: none;
    user-select: none;

    .row > & {
      cursor: col-resize;
    }

    &::after {
      position: absolute;
      inset: -4px;
      content: '';
    }

    &:is(:hover, :active) {
      background: var(--muted);
    }
  }

  @media (width < 1000px) {
    [data-narrow] > [role='separator'],
    [data-narrow='first'] > .second,
    [data-narrow='second'] > .first {
      display: none;
    }
  }
</style>

'use client';

import { useEffect, useState, useSyncExternalStore } from 'react';
import { inDevelopment } from '../dom/inDevelopment.js';
import { warn, warnIfLasting } from '../dom/development.js';
import { cancelFrame, requestFrame } from '../dom/frames.js';
import { isShallowEqual } from '../dom/isShallowEqual.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { observeMutations } from '../dom/observe.js';
import { describeShell } from '../engine/explain/shell.js';
import type { ElementRef } from '../engine/options/types.js';
import { CALLBACK, CONTAINER } from '../engine/options/validate.js';
import { findContainer } from '../engine/target/resolve.js';
import { scrollerFor } from '../geometry/chain.js';
import { useLatest } from '../react/useLatest.js';
import { useValid } from '../react/useValid.js';
import { onAnyScroll } from '../reader/onScroll.js';
import { viaRegistry } from '../registry/scopes.js';
import { useRegistry } from '../registry/useRegistry.js';
import { EMPTY_STATE, watchScrollState, type ScrollState } from './scrollState.js';

/** The options of {@link useScrollState}. */
export interface UseScrollStateOptions<Selected = ScrollState> {
  /**
   * The scroller: an element, a ref or an area's id. Null means that there is none yet.
   * @default the page
   */
  container?: Element | ElementRef | Window | string | null | undefined;
  /**
   * Picks what to re-render for. Arrays and plain objects are compared by their entries.
   * @default the whole state
   */
  select?: ((state: ScrollState) => Selected) | undefined;
}

function createStore<Selected>(findScroller: () => Element | undefined) {
  let state = EMPTY_STATE;
  let scroller: Element | undefined;
  let unwatch: Cleanup | undefined;
  let notify: (() => void) | undefined;
  let last: { state: ScrollState; select: unknown; selected: Selected } | undefined;

  function watch(next: Element | undefined): void {
    if (next === scroller) return;
    scroller = next;
    unwatch?.();
    const set = (fresh: ScrollState): void => {
      state = fresh;
      notify?.();
    };
    unwatch = next ? watchScrollState(next, set) : void set(EMPTY_STATE);
  }
  const follow = (): void => watch(notify && findScroller());

  return {
    follow,

    subscribe(onChange: () => void): Cleanup {
      notify = onChange;
      follow();
      // A ref can be filled by a render of some other component.
      const unobserve = observeMutations([document], () => requestFrame(follow));
      return () => {
        unobserve();
        cancelFrame(follow);
        notify = undefined;
        follow();
      };
    },

    read(select: (state: ScrollState) => Selected, from = state): Selected {
      if (last?.state !== from || last.select !== select) {
        const fresh = select(from);
        const selected = last && isShallowEqual(last.selected, fresh) ? last.selected : fresh;
        last = { state: from, select, selected };
      }
      return last.selected;
    },
  };
}

/** A shell's content may come late, so this looks when it starts and whenever a pane scrolls. */
function warnOfShell(): Cleanup {
  const looked = new WeakSet<Element>();
  const describe = (): string | false => describeShell(scrollerFor(document.documentElement));
  return combine(
    warnIfLasting(describe),
    onAnyScroll(window, (scroller) => {
      const message = !looked.has(scroller) && describe();
      looked.add(scroller);
      if (message) warn(message);
    }),
  );
}

const whole = (state: ScrollState): unknown => state;

/** The position, sizes and movement of a scroller, updated at most once a frame. */
export function useScrollState<Selected = ScrollState>(
  options?: UseScrollStateOptions<Selected>,
): Selected {
  const { select = whole as (state: ScrollState) => Selected, container: given } = useValid(
    options,
    {
      container: CONTAINER,
      select: CALLBACK,
    },
  );
  const container = useLatest(
    viaRegistry(useRegistry(), options?.container === null ? null : given),
  );
  const [store] = useState(() =>
    createStore<Selected>(() => {
      const found = container.current === null ? undefined : findContainer(container.current);
      return found && scrollerFor(found);
    }),
  );
  useEffect(() => store.follow());
  useEffect(() => {
    if (container.current !== undefined) return;
    return inDevelopment(() => process.env.NODE_ENV !== 'production' && warnOfShell());
  }, [container]);
  return useSyncExternalStore(
    store.subscribe,
    () => store.read(select),
    () => store.read(select, EMPTY_STATE),
  );
}

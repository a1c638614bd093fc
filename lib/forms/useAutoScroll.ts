import { useRef, useState, type RefObject } from 'react';
import { inDevelopment } from '../dom/inDevelopment.js';
import { keptOn } from '../dom/keptOn.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import { checkHeight } from '../engine/explain/height.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import type { Box, Point } from '../geometry/axes.js';
import { withPageAround } from '../geometry/page.js';
import { hasLeftStart } from '../geometry/view.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import { useStableCallback } from '../react/useStableCallback.js';
import { useWasHydrated } from '../react/useWasHydrated.js';
import { viaRegistry } from '../registry/scopes.js';
import { starts } from '../registry/starts.js';
import { useOwnScrolls } from '../registry/useOwnScrolls.js';
import { useRegistry } from '../registry/useRegistry.js';
import { createEchoes } from './echoes.js';
import type { Invalid } from './findInvalid.js';
import { keepFieldVisible, type FieldKeeper } from './keepFieldVisible.js';
import { keepFraction, type PlaceKeeper, type PlaceSettings } from './keepFraction.js';
import {
  fractionOf,
  keyOf,
  viewOf,
  type AutoScrollAnimation,
  type AutoScrollPosition,
  type AutoScrollReport,
} from './positions.js';
import { showInvalid } from './showInvalid.js';
import { removeMargins, type Parts } from './margins.js';
import { watchSubmits, type EarlySubmit, type SubmitSettings } from './watchSubmits.js';

/** What has happened to a form before this code came. */
export interface EarlyForm extends EarlySubmit {
  /** The position of its own scroller, from the top of the content. */
  y?: number | undefined;
  /** The `scrollPos` that has been gone to. */
  asked?: string;
  /** The reader has scrolled or used it. */
  wasUsed?: boolean;
  /** What the props had asked for by the reader's last input, which has overtaken it. */
  seen?: Pick<AutoScrollSettings, 'smoothScroll'> & { focus?: { element?: Element | null } | null };
}

export interface AutoScrollSettings {
  early: EarlyForm | undefined;
  page: boolean;
  /** With `asChild`, the child's element once it is known. It is then the content too. */
  child: Element | null | false;
  margins: Box;
  viewMargins: Box;
  scrollPos: AutoScrollPosition | null | undefined;
  smoothScroll: AutoScrollAnimation | null | undefined;
  focused: Element | null | undefined;
  autoScrollOnFocus: boolean;
  /** How a wrong field is shown, unless it is not to be. */
  revealInvalid: ScrollOptions | false;
  invalidSelector: string | undefined;
  debouncingDelay: number;
  keyboardPopDelay: number;
  setScrollPos: ((position: AutoScrollReport) => void) | undefined;
  setFocus: ((focus: { element: HTMLElement } | null) => void) | undefined;
}

const animationKeyOf = (to: AutoScrollAnimation | null | undefined): string =>
  [keyOf(to), to?.duration].join();

/** Maps the props of an `AutoScrollContainer` to the watchers that do its work. */
export function useAutoScroll(
  contentRef: RefObject<HTMLElement | null>,
  spacerRef: RefObject<HTMLElement | null>,
  settings: AutoScrollSettings,
): void {
  const { page, child, early = {} } = settings;
  const registry = useRegistry();
  const latest = useLatest(settings);
  const scrolls = useOwnScrolls();
  const wasHydrated = useWasHydrated();
  const keepers = useRef<{ place: PlaceKeeper; field?: FieldKeeper } | undefined>(undefined);
  const [echoes] = useState(createEchoes);
  const reportedFocus = useRef<Element | null>(null);

  const onRefused = useStableCallback((wrong: Invalid[]) => {
    // The rest of a provider's defaults are for scrolls that the reader has asked for.
    const { offset, duration, pace, minDuration, maxDuration, easing, debug } =
      registry.settings().defaults;
    const inherited = { offset, duration, pace, minDuration, maxDuration, easing, debug };
    const options = mergeOptions(settings.revealInvalid || {}, { smooth: false }, inherited);
    const container = viaRegistry(registry, options.container);
    void showInvalid(wrong, scrolls.adopt({ ...options, container }));
  });

  const start = useStableCallback((content: HTMLElement, scroller: Element): Cleanup => {
    const box = child === false ? (content.parentElement as Element) : content;
    const getParts = (): Parts => ({
      scroller: scroller as HTMLElement,
      content,
      isInPage: page,
      spacer: spacerRef.current,
    });
    const field = keepFieldVisible(box, scroller, () => ({
      margins: latest.current.viewMargins,
      revealsOnFocus: latest.current.autoScrollOnFocus,
      keyboardMs: latest.current.keyboardPopDelay,
      onFocus(element) {
        reportedFocus.current = element;
        latest.current.setFocus?.(element && { element: element as HTMLElement });
      },
    }));

    let lastKey: string | undefined;
    function placeSettings(): PlaceSettings {
      const { margins, scrollPos, debouncingDelay, setScrollPos } = latest.current;
      const view = viewOf(scrollPos);
      function onPlace(fraction: Point): void {
        const report = { scrollX: fraction.x, scrollY: fraction.y, viewX: view.x, viewY: view.y };
        if (!setScrollPos || keyOf(report) === lastKey) return;
        lastKey = keyOf(report);
        echoes.expect(fraction);
        setScrollPos(report);
      }
      const onRestore = (): void => keepers.current?.field?.keep();
      return { margins, view, debounce: debouncingDelay, onPlace, onRestore };
    }

    function submitSettings(): SubmitSettings {
      const { revealInvalid, invalidSelector } = latest.current;
      return { isEnabled: !!revealInvalid, invalidSelector };
    }

    const isReaders = early.wasUsed || (wasHydrated && hasLeftStart(scroller));
    const places = keptOn(content, latest, () => new Map<Element, PlaceKeeper>());
    const isNew = !places.has(scroller);
    const place = places.get(scroller) ?? keepFraction(getParts, placeSettings);
    places.set(scroller, place);
    keepers.current = { place };
    const unwatch = place.watch();
    keepers.current.field = field;
    const { scrollPos, autoScrollOnFocus } = latest.current;
    if (isNew && early.y !== undefined) place.resume(early.y);
    // A page has other things in it, and is moved only if it is told where to.
    if (isNew && !isReaders && (scrollPos || (box === scroller && early.y === undefined))) {
      place.goTo(fractionOf(scrollPos, 0), viewOf(scrollPos), { smooth: false });
    }
    // A field with `autoFocus` has had the focus since before there was anyone to see it.
    if (isNew && !isReaders && autoScrollOnFocus) field.showFocused();
    // A new page opens it where a page load does.
    if (box === scroller) {
      starts.set(box, () => {
        const { scrollPos: at } = latest.current;
        return place.locate(fractionOf(at, 0), viewOf(at));
      });
    }
    return combine(
      () => starts.delete(box),
      inDevelopment(
        () => process.env.NODE_ENV !== 'production' && box === scroller && checkHeight(box, 1),
      ),
      unwatch,
      field.stop,
      watchSubmits(box, scroller, submitSettings, onRefused, early),
      box === content && (() => removeMargins(content)),
    );
  });

  useCommitEffect(() => {
    const content = contentRef.current;
    if (!isElement(content)) return;
    if (page) return withPageAround(content, (scroller) => start(content, scroller));
    return start(content, content.parentElement as Element);
  }, [contentRef, page, child, start]);

  const marginsKey = JSON.stringify(settings.margins);
  const positionKey = keyOf(settings.scrollPos);
  const applied = useRef({ marginsKey, positionKey, view: viewOf(settings.scrollPos) });

  useCommitEffect(() => {
    const { scrollPos } = latest.current;
    const before = applied.current;
    const view = viewOf(scrollPos);
    applied.current = { marginsKey, positionKey, view };
    if (marginsKey !== before.marginsKey) keepers.current?.place.refresh();
    if (!scrollPos || positionKey === before.positionKey) return;

    const to = fractionOf(scrollPos, NaN);
    if (!echoes.take(to, view, before.view))
      keepers.current?.place.goTo(to, view, { smooth: false });
  }, [latest, echoes, marginsKey, positionKey]);

  const animationKey = animationKeyOf(settings.smoothScroll);
  const { focused } = settings;
  /** Effects run again when React shows a hidden tree, and these act only on a change. */
  const done = useRef({
    animationKey: animationKeyOf(early.seen?.smoothScroll),
    focused: early.seen?.focus?.element,
  });

  useCommitEffect(() => {
    const { smoothScroll: to } = latest.current;
    const before = done.current;
    done.current = { animationKey, focused };
    if (to && animationKey !== before.animationKey) {
      const options = { duration: to.duration ?? 800, easing: to.smoothFunction ?? 'easeOutCubic' };
      keepers.current?.place.goTo(fractionOf(to, NaN), viewOf(to), scrolls.adopt(options));
    }
    if (focused && focused !== before.focused && focused !== reportedFocus.current) {
      keepers.current?.field?.focus(focused);
    }
  }, [latest, scrolls, animationKey, focused]);
}

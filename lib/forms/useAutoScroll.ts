import { useRef, type RefObject } from 'react';
import { inDevelopment } from '../dom/inDevelopment.js';
import { now } from '../dom/frames.js';
import { keptOn } from '../dom/keptOn.js';
import { combine, type Cleanup } from '../dom/listen.js';
import { isElement } from '../dom/tree.js';
import { checkHeight } from '../engine/explain/height.js';
import type { EasingFunction, EasingName } from '../engine/options/easings.js';
import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { gap, type Box, type Point } from '../geometry/axes.js';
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
import type { Invalid } from './findInvalid.js';
import { keepFieldVisible, type FieldKeeper } from './keepFieldVisible.js';
import { keepFraction, type PlaceKeeper, type PlaceSettings } from './keepFraction.js';
import { showInvalid } from './showInvalid.js';
import { removeVoids, type Parts } from './voids.js';
import { watchSubmits, type SubmitSettings } from './watchSubmits.js';

/** The content at a fraction of its length, placed at a fraction of the scroller. */
export interface AutoScrollPosition {
  /**
   * The point of the content: 0 is its top, 1 its bottom.
   * @default 0
   */
  scrollY?: number | undefined;
  /**
   * Where in the scroller that point goes: 0 is its top, 1 its bottom.
   * @default 0.1
   */
  viewY?: number | undefined;
  /**
   * As `scrollY`, across.
   * @default 0
   */
  scrollX?: number | undefined;
  /**
   * As `viewY`, across.
   * @default 0.1
   */
  viewX?: number | undefined;
}

/** A position to animate to. */
export interface AutoScrollAnimation extends AutoScrollPosition {
  /**
   * Length of the animation in ms.
   * @default 800
   */
  duration?: number | undefined;
  /**
   * A function from 0..1 to 0..1, or the name of one.
   * @default 'easeOutCubic'
   */
  smoothFunction?: EasingName | EasingFunction | undefined;
}

/** What `setScrollPos` is given. */
export type AutoScrollReport = Record<keyof AutoScrollPosition, number>;

export interface AutoScrollSettings {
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

/** State lags behind scrolling: a position reported this recently that comes back is an echo. */
const ECHO_MS = 1000;

const viewOf = (at?: AutoScrollPosition | null): Point => ({
  x: at?.viewX ?? 0.1,
  y: at?.viewY ?? 0.1,
});

/** An axis of which nothing is said takes `otherwise`. */
const fractionOf = (at: AutoScrollPosition | null | undefined, otherwise: number): Point => ({
  x: at?.scrollX ?? (at?.viewX === undefined ? otherwise : 0),
  y: at?.scrollY ?? (at?.viewY === undefined ? otherwise : 0),
});

const keyOf = (at: AutoScrollPosition | null | undefined): string | undefined =>
  at ? [at.scrollX, at.scrollY, at.viewX, at.viewY].join() : undefined;

/** Maps the props of an `AutoScrollContainer` to the watchers that do its work. */
export function useAutoScroll(
  contentRef: RefObject<HTMLElement | null>,
  spacerRef: RefObject<HTMLElement | null>,
  settings: AutoScrollSettings,
): void {
  const { page, child } = settings;
  const registry = useRegistry();
  const latest = useLatest(settings);
  const scrolls = useOwnScrolls();
  const wasHydrated = useWasHydrated();
  const keepers = useRef<{ place: PlaceKeeper; field?: FieldKeeper } | undefined>(undefined);
  /** Positions reported and not yet seen again in `scrollPos`, oldest first. */
  const unechoed = useRef<{ fraction: Point; time: number }[]>([]);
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
        const recent = unechoed.current.filter(({ time }) => now() - time < ECHO_MS);
        unechoed.current = [...recent, { fraction, time: now() }];
        setScrollPos(report);
      }
      const onRestore = (): void => keepers.current?.field?.keep();
      return { margins, view, debounce: debouncingDelay, onPlace, onRestore };
    }

    function submitSettings(): SubmitSettings {
      const { revealInvalid, invalidSelector } = latest.current;
      return { isEnabled: !!revealInvalid, invalidSelector };
    }

    const isReaders = wasHydrated && hasLeftStart(scroller);
    const places = keptOn(content, latest, () => new Map<Element, PlaceKeeper>());
    const isNew = !places.has(scroller);
    const place = places.get(scroller) ?? keepFraction(getParts, placeSettings);
    places.set(scroller, place);
    keepers.current = { place };
    const unwatch = place.watch();
    keepers.current.field = field;
    const { scrollPos, autoScrollOnFocus } = latest.current;
    // A page has other things in it, and is moved only if it is told where to.
    if (isNew && !isReaders && (scrollPos || box === scroller)) {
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
      watchSubmits(box, scroller, submitSettings, onRefused),
      box === content && (() => removeVoids(content)),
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
    const isSame = (a: Point, b: Point): boolean => !(gap(a.x, b.x) > 0 || gap(a.y, b.y) > 0);
    const echo = isSame(view, before.view)
      ? unechoed.current.findIndex(
          ({ fraction, time }) => isSame(fraction, to) && now() - time < ECHO_MS,
        )
      : -1;
    unechoed.current = echo < 0 ? [] : unechoed.current.slice(echo + 1);
    if (echo < 0) keepers.current?.place.goTo(to, view, { smooth: false });
  }, [latest, marginsKey, positionKey]);

  const animationKey = [keyOf(settings.smoothScroll), settings.smoothScroll?.duration].join();
  const { focused } = settings;
  /** Effects run again when React shows a hidden tree, and these act only on a change. */
  const done = useRef<{ animationKey?: string; focused?: typeof focused }>({});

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

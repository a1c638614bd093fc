import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { attempt } from '../dom/report.js';
import { lineageOf, parentOf } from '../dom/tree.js';
import { createBarFinder } from '../engine/options/placement.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { onScroll } from '../engine/run/onScroll.js';
import { findContainer, isNamed } from '../engine/target/resolve.js';
import { isRendered } from '../geometry/box.js';
import { chainOf, isScrollable, scrollerFor } from '../geometry/chain.js';
import { requestWatchers } from './requestedSection.js';
import { createSectionGroup, type Section, type SectionGroup } from './sectionGroup.js';

/** Someone who wants to know when one section is active. */
export interface SpyEntry {
  find(): Element | undefined;
  options(): ScrollOptions;
  onChange(isActive: boolean): void;
}

/** A set of sections, of which one at most is active in each scroller. */
export interface Spy {
  add(entry: SpyEntry): Cleanup;
  /** Takes in, now and in one go, the entries added since the last call. */
  flush(): void;
}

/** A resize seldom changes which sections there are or their order, so that check can wait. */
const RECHECK_MS = 150;

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** `afterChanges` is called once the entries that a change concerns have all been told. */
export function createSpy(afterChanges?: () => void): Spy {
  const entries = new Set<SpyEntry>();
  let entriesOf = new Map<Element | undefined, SpyEntry[]>();
  let active = new Set<SpyEntry>();
  let activeElements: (Element | undefined)[] = [];
  let groups: SectionGroup[] = [];
  /** Everything that a section is inside. */
  let wrappers = new Set<Element>();
  let isOutdated = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unwatch: Cleanup | undefined;

  function update(): void {
    const wasOutdated = isOutdated;
    if (isOutdated) rebuild();
    const elements = groups.map((group) => group.findActive());
    if (!wasOutdated && elements.every((element, index) => element === activeElements[index]))
      return;
    activeElements = elements;
    const before = active;
    active = new Set(elements.flatMap((element) => (element && entriesOf.get(element)) ?? []));
    const changed = [...before, ...active].filter(
      (entry) => before.has(entry) !== active.has(entry) && entries.has(entry),
    );
    for (const entry of changed) attempt(() => entry.onChange(active.has(entry)));
    if (changed.length) afterChanges?.();
  }

  function outdate(): void {
    isOutdated = true;
    requestFrame(update);
  }

  function remeasure(): void {
    for (const group of groups) group.forget();
    requestFrame(update);
  }

  function onReflow(): void {
    remeasure();
    timer ??= setTimeout(outdate, RECHECK_MS);
  }

  function onMutations(records: MutationRecord[]): void {
    // Marking the active link is the spy's own doing, and would have it measure everything twice.
    const marked = records.filter((record) => record.attributeName === 'aria-current');
    if (records.every((record) => marked.some(({ target }) => target === record.target))) return;
    const isKnown = (node: Node): boolean =>
      entriesOf.has(node as Element) || wrappers.has(node as Element);
    const isChanged =
      records.some(({ attributeName, target, removedNodes }) =>
        attributeName ? entriesOf.has(target as Element) : [...removedNodes].some(isKnown),
      ) || entriesOf.get(undefined)?.some((entry) => entry.find());
    if (isChanged) outdate();
    else if (records.some((record) => record.attributeName && isKnown(record.target))) onReflow();
    else remeasure();
  }

  /** Finds the sections, sorts them into their scrollers, and watches all that could move them. */
  function rebuild(): void {
    isOutdated = false;
    clearTimeout(timer);
    timer = undefined;
    unwatch?.();
    entriesOf = new Map();
    wrappers = new Set();
    groups = [];
    for (const entry of entries) append(entriesOf, entry.find(), entry);

    const sectionsOf = new Map<Element, Section[]>();
    const chains = new Map<unknown, Element[]>();
    for (const [element, [entry]] of entriesOf) {
      if (!element || !entry) continue;
      // Sections are mostly siblings, and siblings share their scrollers.
      const parent = parentOf(element);
      let scrollers = chains.get(parent);
      if (!scrollers) {
        scrollers = chainOf(element)
          .map((link) => link.scroller)
          .filter(isScrollable);
        chains.set(parent, scrollers);
        for (const wrapper of lineageOf(parent)) wrappers.add(wrapper);
      }
      const { container } = entry.options();
      const named = isNamed(container) ? findContainer(container) : document.documentElement;
      const scroller = isNamed(container) ? named && scrollerFor(named) : (scrollers[0] ?? named);
      if (scroller?.contains(element) && isRendered(element)) {
        append(sectionsOf, scroller, { element, options: entry.options });
      }
    }
    if (!entries.size) return cancelFrame(update);

    const findBars = createBarFinder();
    groups = [...sectionsOf].map(([scroller, sections]) =>
      createSectionGroup(scroller, sections, findBars),
    );
    requestWatchers.add(update);
    unwatch = combine(
      () => requestWatchers.delete(update),
      observeMutations([document], onMutations),
      observeSizes(wrappers, (isFirst) => (isFirst ? remeasure() : onReflow())),
      listen(window, 'resize', onReflow),
      listen(document, 'transitionend', remeasure),
      ...[...sectionsOf.keys()].map((scroller) => onScroll(scroller, update)),
    );
  }

  return {
    add(entry) {
      entries.add(entry);
      isOutdated = true;
      return () => {
        entries.delete(entry);
        if (entries.size) outdate();
        else rebuild();
      };
    },

    flush() {
      if (isOutdated) update();
    },
  };
}

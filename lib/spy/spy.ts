import { cancelFrame, requestFrame } from '../dom/frames.js';
import { combine, listen, type Cleanup } from '../dom/listen.js';
import { observeMutations, observeSizes } from '../dom/observe.js';
import { attempt } from '../dom/attempt.js';
import { createTimer } from '../dom/timer.js';
import { lineageOf, parentOf } from '../dom/lineage.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { findContainer, isNamed } from '../engine/target/resolve.js';
import { isRendered } from '../geometry/box.js';
import { chainOf, isScrollable, scrollerFor } from '../geometry/chain.js';
import { createBarFinder } from '../geometry/findBars.js';
import { onViewResize } from '../geometry/visualViewport.js';
import { onScroll } from '../reader/onScroll.js';
import { requestWatchers } from './requestedSection.js';
import {
  createSectionGroup,
  type Section,
  type SectionGroup,
  type SpyOptions,
} from './sectionGroup.js';

/** Someone who wants to know when one section is active. */
export interface SpyEntry {
  find(): Element | undefined;
  /** The link, if there is one. Its section may yet appear in its root. */
  source?(): Element | null | undefined;
  /** It is active only until its end, and not through the gap that follows. */
  endsWithSection?: boolean;
  options(): SpyOptions;
  /** The `container` of those options, if that is to be had for less. */
  container?(): ScrollOptions['container'];
  onChange(isActive: boolean): void;
}

/** A set of sections, of which one at most is active in each scroller. */
export interface Spy {
  /** An entry that `isActive` already, as one in a tree that is shown again, is told if it no longer is. */
  add(entry: SpyEntry, isActive?: boolean): Cleanup;
  /** Takes in the entries that have been added now, and not in the next frame. */
  flush(): void;
  /** Finds the sections again, now. */
  refresh(): void;
}

/** Something on a page is always changing. While nobody scrolls, the spy measures this seldom. */
const RECHECK_MS = 500;

const mayAddId = (record: MutationRecord): boolean =>
  record.attributeName === 'id' || record.addedNodes.length > 0;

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
  /** What has happened since the last measurement. A reflow may have hidden or reordered sections. */
  let news: 'change' | 'reflow' | undefined;
  let digest: string | undefined;
  let isDoubtful = false;
  const bars = createBarFinder();
  const throttle = createTimer(recheck);
  let unwatch: Cleanup | undefined;

  const isUnlinked = (section: Element | undefined): boolean =>
    !!section &&
    !!entriesOf.get(section)?.every((entry) => {
      const link = entry.source?.();
      return link && !isRendered(link);
    });

  function update(): void {
    const wasOutdated = isOutdated;
    if (isOutdated) rebuild();
    const elements = groups.map((group) => group.findActive());
    if (!wasOutdated && elements.every((element, index) => element === activeElements[index]))
      return;
    activeElements = elements;
    const before = active;
    // Where its own links are all in a hidden menu, a shown link to a section around it stands in.
    const holders = groups.map((group, index) =>
      isUnlinked(elements[index])
        ? group.findSpacerStyles().find((each) => !isUnlinked(each))
        : undefined,
    );
    active = new Set(
      [...elements, ...holders].flatMap((each) => (each && entriesOf.get(each)) ?? []),
    );
    const changed = [...before, ...active].filter(
      (entry) => before.has(entry) !== active.has(entry) && entries.has(entry),
    );
    for (const entry of changed) attempt(() => entry.onChange(active.has(entry)));
    if (changed.length) afterChanges?.();
  }

  function outdate(): void {
    isOutdated = true;
    requestFrame(update, activeElements[0]);
  }

  function remeasure(): void {
    for (const group of groups) group.forget();
    requestFrame(update, activeElements[0]);
  }

  /** The first news is acted on at once, and a stream of it now and then. */
  function onNews(kind: 'change' | 'reflow'): void {
    if (news !== 'reflow') news = kind;
    if (throttle.isSet()) return;
    throttle.set(RECHECK_MS);
    if (kind === 'change') news = undefined;
    digest = undefined;
    remeasure();
  }

  function recheck(): void {
    if (!news) return;
    const before = digest;
    digest = JSON.stringify(groups.map((group) => group.digest()));
    throttle.set(RECHECK_MS);
    // What has changed elsewhere can wait until the reader scrolls.
    isDoubtful = news === 'change' && digest === before;
    if (news === 'reflow') outdate();
    else if (!isDoubtful) remeasure();
    news = undefined;
  }

  function onScrolled(): void {
    if (news || isDoubtful) for (const group of groups) group.forget();
    isDoubtful = false;
    if (news === 'change') news = undefined;
    update();
  }

  const isKnown = (node: Node): boolean =>
    entriesOf.has(node as Element) || wrappers.has(node as Element);

  function onMutations(records: MutationRecord[]): void {
    // An animation writes a style in every frame, and the first write has said all that there is to say.
    if (
      news &&
      records.every((record) => record.attributeName === 'style' && !isKnown(record.target))
    )
      return;
    // Marking the active link is the spy's own doing, and would have it measure everything twice.
    const marked = records.filter((record) => record.attributeName === 'aria-current');
    if (records.every((record) => marked.some(({ target }) => target === record.target))) return;
    const isChanged =
      records.some(({ attributeName, target, removedNodes }) =>
        attributeName
          ? attributeName !== 'style' && entriesOf.has(target as Element)
          : [...removedNodes].some(isKnown),
      ) ||
      (records.some(mayAddId) && entriesOf.get(undefined)?.some((entry) => entry.find()));
    if (isChanged) outdate();
    else if (records.some((record) => record.attributeName && isKnown(record.target)))
      onNews('reflow');
    else onNews('change');
  }

  /** Finds the sections, sorts them into their scrollers, and watches all that could move them. */
  function rebuild(): void {
    isOutdated = false;
    cancelFrame(update);
    bars.hurry();
    news = undefined;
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
      const container = entry.container ? entry.container() : entry.options().container;
      const named = isNamed(container)
        ? findContainer(container)
        : element.ownerDocument.documentElement;
      const scroller = isNamed(container) ? named && scrollerFor(named) : (scrollers[0] ?? named);
      const isInside = !isNamed(container) || lineageOf(element).includes(scroller as Element);
      if (scroller && isInside && isRendered(element)) {
        append(sectionsOf, scroller, { ...entry, element });
      }
    }
    if (!entries.size) {
      throttle.clear();
      return bars.stop();
    }
    const sources = [...entries].map((entry) => entry.source?.());
    const roots = new Set([
      document,
      ...[...wrappers, ...sources].map((each) => each?.getRootNode() ?? document),
    ]);

    groups = [...sectionsOf].map(([scroller, sections]) =>
      createSectionGroup(scroller, sections, bars),
    );
    requestWatchers.add(update);
    unwatch = combine(
      () => requestWatchers.delete(update),
      observeMutations(roots, onMutations),
      observeSizes(wrappers, (isFirst) => (isFirst ? remeasure() : onNews('reflow'))),
      ...[...roots].map((root) => listen(root, 'transitionend', () => onNews('change'))),
      ...[...sectionsOf.keys()].flatMap((scroller) => [
        onScroll(scroller, onScrolled),
        onViewResize(scroller, () => onNews('change')),
      ]),
    );
  }

  return {
    add(entry, isActive) {
      entries.add(entry);
      if (isActive) active.add(entry);
      outdate();
      return () => {
        entries.delete(entry);
        if (entries.size) outdate();
        else rebuild();
      };
    },

    refresh() {
      isOutdated = true;
      update();
    },

    flush() {
      if (isOutdated) update();
    },
  };
}

import { placementOf } from '../engine/options/placement.js';
import type { ScrollOptions } from '../engine/options/types.js';
import { aim } from '../geometry/aim.js';
import { clamp, gap, lengthOf, perAxis } from '../geometry/axes.js';
import { barsDigestOf } from '../geometry/bars.js';
import { boxOf, rectOf } from '../geometry/box.js';
import type { BarFinder } from '../geometry/findBars.js';
import { offsetSidesOf } from '../geometry/offset.js';
import { planOn } from '../geometry/plan.js';
import {
  boundsOf,
  isAtEdge,
  positionOf,
  rangeOf,
  signsOf,
  SLACK,
  viewSizeOf,
} from '../geometry/view.js';
import { currentView } from '../history/changes.js';
import { requested } from './requestedSection.js';

/** The options of the links to a section, which say where it is reached. */
export interface SpyOptions extends ScrollOptions {
  spyOffset?: number | undefined;
}

export interface Section {
  element: Element;
  endsWithSection?: boolean;
  options(): SpyOptions;
}

/** The sections of one scroller, in the order in which the reader meets them. */
export interface SectionGroup {
  findActive(): Element | undefined;
  /** The sections that the active one is part of, innermost first. */
  findSpacerStyles(): Element[];
  /** Drops what has been measured. */
  forget(): void;
  /** Changes with what could make another section active where the reader is, and costs far less than measuring. */
  digest(): unknown;
}

/** A click lands within a pixel of the line, and a zoomed position is off by part of another. */
const LEEWAY = 1.5;

/** A section that cannot reach the line is active for this much of the way, where there is room. */
const SHARE = 48;

/** The level of a heading; NaN for anything else. */
const rankOf = (element: Element | undefined): number =>
  Number(/^h(\d)$/.exec(element?.localName ?? '')?.[1]);

const unlessNearest = <Value>(value: Value): Value | 'start' =>
  !value || value === 'nearest' ? 'start' : value;

/**
 * A section is reached `spyOffset` before the position where a click on its link would land. Landings
 * are measured only as the search needs them, so a frame within a section reads nothing but the
 * position.
 */
export function createSectionGroup(
  scroller: Element,
  unsorted: Section[],
  bars: BarFinder,
): SectionGroup {
  const measured = unsorted.map((section) => ({ ...section, box: boxOf(section.element) }));
  const spread = perAxis((each) =>
    measured.reduce(
      (most, { box }) => Math.max(most, gap(box[each][0], measured[0]?.box[each][0] ?? 0)),
      0,
    ),
  );
  const axis =
    unsorted[0]?.options().axis ?? (spread.x > spread.y && rangeOf(scroller).x > 0 ? 'x' : 'y');
  const sign = signsOf(scroller)[axis];
  // Reading runs downward even where positions are negative, but leftward in RTL.
  const direction = axis === 'x' ? sign : 1;
  const sections = measured.sort((a, b) => (a.box[axis][0] - b.box[axis][0]) * direction);
  const indexes = new Map(sections.map(({ element }, index) => [element, index]));
  const landings = new Map<number, number>();
  const spyOffsets = new Map<number, number>();
  let active = -1;

  function landingOf(index: number): number {
    const section = sections[index];
    if (section && !landings.has(index)) {
      const options = section.options();
      const placement = placementOf(section.element, options, bars);
      spyOffsets.set(index, options.spyOffset ?? 0);
      const plans = aim(section.element, {
        ...placement,
        block: unlessNearest(placement.block),
        inline: unlessNearest(placement.inline),
      });
      landings.set(index, (planOn(plans, scroller)?.goal[axis] ?? NaN) * direction);
    }
    return landings.get(index) ?? NaN;
  }

  /** Where a section turns active. At the start of the range, `spyOffset` leaves each its share. */
  function lineOf(index: number, first: number): number {
    const landing = landingOf(index);
    const earliest = Math.min(landing, first + index * SHARE);
    return Math.max(landing - (spyOffsets.get(index) ?? 0), earliest);
  }

  /** Of the last sections, whose lines lie beyond the range, the one whose share holds `position`. */
  function searchEnd(position: number, first: number, last: number): number | undefined {
    const most = Math.min(SHARE, (last - first) / sections.length);
    let start = last;
    for (let index = sections.length - 1; lineOf(index, first) > start; index--) {
      if (start <= position + LEEWAY) return index;
      start -= Math.min(most, (lineOf(index, first) - lineOf(index - 1, first)) / 2);
    }
    return undefined;
  }

  /** The last section reached. It is nearly always the active one or a neighbour, so those go first. */
  function search(position: number, first: number): number {
    if (lineOf(active, first) <= position + LEEWAY && lineOf(active + 1, first) > position + LEEWAY)
      return active;
    const guesses = [active, active + 1, active + 2, active - 1];
    let reached = -1;
    let beyond = sections.length;
    while (beyond - reached > 1) {
      const index =
        guesses.find((each) => each > reached && each < beyond) ?? (reached + beyond) >> 1;
      if (lineOf(index, first) <= position + LEEWAY) reached = index;
      else beyond = index;
    }
    return reached;
  }

  /** Among sections that end where their box does, a gap belongs to none. */
  function findContaining(position: number, first: number): Element | undefined {
    active = search(position, first);
    const element = sections[active]?.element;
    const length = element ? lengthOf(boxOf(element)[axis]) : 0;
    return position + LEEWAY < landingOf(active) + length ? element : undefined;
  }

  function requestedIndex(position: number, first: number, last: number): number | undefined {
    const request = requested.current;
    const element = request && request.view === currentView() && request.find();
    const index = element ? indexes.get(element) : undefined;
    if (!request || index === undefined) return undefined;
    if (request.hasArrived && request.position !== position) {
      // The hold and scroll anchoring move the page too, but they keep the section where it landed.
      if (!request.isAwaited) landings.delete(index);
      if (gap(position, clamp(landingOf(index), first, last)) > 2)
        return request.isAwaited ? undefined : (requested.current = undefined);
    }
    request.isAwaited = false;
    request.position = position;
    return index;
  }

  return {
    findActive() {
      const position = positionOf(scroller)[axis] * direction;
      const ends = boundsOf(scroller, axis).map((end) => end * direction);
      const [first, last] = [Math.min(...ends), Math.max(...ends)];
      const asked = requestedIndex(position, first, last);
      if (asked === undefined && sections[0]?.endsWithSection)
        return findContaining(position, first);
      const hasRange = last - first > SLACK;
      const isAtEnd = hasRange && isAtEdge(scroller, axis, direction > 0 ? 1 : 0);
      const isNearEnd = hasRange && last - position < viewSizeOf(scroller)[axis];
      active =
        asked ??
        (isAtEnd ? sections.length - 1 : undefined) ??
        (isNearEnd ? searchEnd(position, first, last) : undefined) ??
        search(position, first);
      return sections[active]?.element;
    },

    findSpacerStyles() {
      const inner = sections[active]?.element;
      let rank = rankOf(inner);
      return sections
        .slice(0, Math.max(active, 0))
        .map(({ element }) => element)
        .reverse()
        .filter((element) => {
          const isAbove = rankOf(element) < rank;
          if (isAbove) rank = rankOf(element);
          return isAbove || element.contains(inner ?? null);
        });
    },

    forget: () => landings.clear(),
    digest: () =>
      sections.slice(Math.max(active, 0), active + 2).map(({ element, options }) => {
        const { offset = 0, barsIn } = placementOf(element, options(), bars);
        const cover = barsIn ? barsDigestOf(barsIn(element)) : offsetSidesOf(offset, axis);
        return [rectOf(element), rangeOf(scroller), cover];
      }),
  };
}

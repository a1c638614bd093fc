'use client';
import { useEffect, useRef, useState } from 'react';
import { isElement } from '../dom/tree.js';
import type { ElementRef } from '../engine/options/types.js';
import { has, SELECTOR, type Rule } from '../engine/options/validate.js';
import { elementOf, findFragment } from '../engine/target/resolve.js';
import { chainOf } from '../geometry/chain.js';
import { hasLeftStart } from '../geometry/view.js';
import { currentAddress, hasHash } from '../history/address.js';
import { useLatest } from '../react/useLatest.js';
import { useValid } from '../react/useValid.js';
import { useWasHydrated } from '../react/useWasHydrated.js';
import { useRegistry } from '../registry/useRegistry.js';
import type { Heading } from './readHeadings.js';
import { watchHeadings, type HeadingsWatch } from './watchHeadings.js';

/** The options of {@link useHeadings}. */
export interface UseHeadingsOptions {
  /**
   * Where to look: an element or a ref. Null means that there is none yet.
   * @default the body
   */
  root?: Element | ElementRef | null | undefined;
  /**
   * A CSS selector for the headings.
   * @default 'h2, h3'
   */
  selector?: string | undefined;
}

const ROOT: Rule = ['an element or a ref', (value) => isElement(value) || has(value, 'current')];

const hasBeenUsed = (): boolean =>
  (window.navigator as Partial<Navigator>).userActivation?.hasBeenActive ?? true;

/** The browser looked for the address's fragment before it had an id. A provider waits for it by itself. */
function showLateFragment(headings: Heading[], earlier: WeakSet<Element>): boolean {
  const { id } = headings.find((each) => hasHash(`#${each.id}`)) ?? {};
  const heading = id && findFragment(id);
  if (!heading) return false;
  const hasMoved = chainOf(heading).some(({ scroller }) => hasLeftStart(scroller));
  if (!hasMoved && !earlier.has(heading))
    (heading as Partial<Element>).scrollIntoView?.({ behavior: 'instant' });
  return true;
}

/** The visible headings in `root`, for a table of contents. One with no id is given one. */
export function useHeadings(options?: UseHeadingsOptions): Heading[] {
  const { selector = 'h2, h3', root: given } = useValid(options, {
    root: ROOT,
    selector: SELECTOR,
  });
  const { hasProvider } = useRegistry();
  const root = useLatest(options?.root === null ? null : given);
  const [headings, setHeadings] = useState<Heading[]>([]);
  const watch = useRef<HeadingsWatch | undefined>(undefined);
  // A page that was in use before its table of contents came is not opening.
  const wasHydrated = useWasHydrated();
  const [earlier] = useState(
    () =>
      new WeakSet(
        wasHydrated || hasProvider || !hasBeenUsed() ? [] : document.querySelectorAll(selector),
      ),
  );
  const seen = useRef({ headings, hasLanded: false });

  useEffect(() => {
    const { current } = seen;
    current.hasLanded ||= !!hasProvider || !currentAddress().hash;
    const findRoot = (): Element | undefined =>
      root.current === null ? undefined : elementOf(root.current ?? document.body);
    watch.current = watchHeadings(findRoot, selector, (fresh) => {
      current.hasLanded ||= showLateFragment(fresh, earlier);
      if (JSON.stringify(fresh) !== JSON.stringify(current.headings)) {
        setHeadings((current.headings = fresh));
      }
    });
    return watch.current.stop;
  }, [root, selector, hasProvider, earlier]);
  useEffect(() => watch.current?.check());

  return headings;
}

import { show } from '../../dom/report.js';
import { isElement } from '../../dom/tree.js';
import type { RunOptions } from '../../engine/options/types.js';
import { findFragment } from '../../engine/target/resolve.js';
import { runToTarget } from '../../scroll/scrollToTarget.js';
import { requestSection } from '../../spy/requestedSection.js';
import { placementFor, travelWith } from './mapOptions.js';
import type { LooseOptions, ReactScrollOptions } from './types.js';

/** Finds targets by name, and scrolls to them. */
export interface Scroller {
  /** Jumps, unless `smooth` is set. */
  scrollTo(to: string, options?: LooseOptions): void;
  /** Undefined if there is none, although as in react-scroll the type does not say so. */
  get(name: string): HTMLElement;
  register(name: string, element: unknown): void;
  unregister(name: string): void;
  /** Forgets every registered element. */
  unmount(): void;
  /** Undefined if there is none. */
  getActiveLink(): string;
  setActiveLink(name: string | undefined): void;
}

const named = new Map<string, unknown>();
let activeLink: string | undefined;

function findByName(name: string): Element | undefined {
  const registered = named.get(name);
  if (isElement(registered)) return registered;
  const byId = document.getElementById(name) && findFragment(`#${name}`);
  return byId ?? document.getElementsByName(name)[0] ?? document.getElementsByClassName(name)[0];
}

/** `scroller.scrollTo`, with what a link asks of the engine besides. */
export function scrollToName(to: string, options: ReactScrollOptions, more?: RunOptions): void {
  const placement = placementFor(options);
  // Named so that the warning for a missing target says which.
  const target = Object.assign(() => scroller.get(to), { toString: () => show(to) });
  travelWith(
    options,
    () => [to, target()],
    (travel) =>
      runToTarget(target, {
        ...placement,
        ...travel,
        ...more,
        revealId: to,
        onEnd(result) {
          // A short section at the end cannot reach the line at which the spy would mark it.
          if (result === 'arrived') requestSection(target)(true);
          travel.onEnd?.(result);
        },
      }),
  );
}

export const scroller: Scroller = {
  scrollTo: (to, options) => scrollToName(to, options ?? {}),
  get: (name) => findByName(name) as HTMLElement,
  register: (name, element) => void named.set(name, element),
  unregister: (name) => void named.delete(name),
  unmount: () => named.clear(),
  getActiveLink: () => activeLink as string,
  setActiveLink: (name) => void (activeLink = name),
};

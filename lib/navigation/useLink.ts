import type { ElementRef, ScrollOptions } from '../engine/options/types.js';
import { findContainer, findFragment } from '../engine/target/resolve.js';
import { addressing, currentAddress } from '../history/address.js';
import { fingerprint } from '../react/fingerprint.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import { linkOptionsFor, links } from '../registry/links.js';
import { optionsIn } from '../registry/registry.js';
import { useRegistry } from '../registry/useRegistry.js';
import { linkSpy } from '../spy/linkSpy.js';
import { useSpyEntry } from '../spy/useSpyEntry.js';
import { finishLanding } from './finishLanding.js';
import { isThisPage, parseHref } from './href.js';

function hashOf(href: string | undefined): string | undefined {
  if (!href || (href[0] === '#' && !addressing.isInHash)) return href;
  const url = parseHref(href);
  return (url && isThisPage(url) && url.hash) || undefined;
}

let isLandingDue = false;

/** With no provider to do it, the first link on a new page finishes the trip that led there. */
function finishLandingSoon(): void {
  if (isLandingDue) return;
  isLandingDue = true;
  void Promise.resolve().then(() => {
    isLandingDue = false;
    finishLanding({ address: currentAddress() }, (hash) => linkOptionsFor(hash) ?? {});
  });
}

/** Keeps a link in the registry, and tells whether its section is active if it is to `spy`. */
export function useLink(
  href: string | undefined,
  element: ElementRef,
  options: ScrollOptions,
  spy: boolean,
  onActiveChange: ((isActive: boolean) => void) | undefined,
): boolean {
  const registry = useRegistry();
  const latest = useLatest(options);
  const placement = [options.offset, options.container, options.block].map(fingerprint);
  const hash = (): string | undefined => hashOf(href);
  const currentOptions = (): ScrollOptions => optionsIn(registry, latest.current);

  useCommitEffect(() => {
    const link = { hash, options: currentOptions };
    links.add(link);
    if (!registry.hasProvider) finishLandingSoon();
    return () => void links.delete(link);
  }, [registry, href]);

  const entry = {
    find() {
      const fragment = hash();
      if (!fragment || !findContainer(currentOptions().container)) return undefined;
      return findFragment(fragment, element.current);
    },
    source: () => element.current,
    options: currentOptions,
  };
  return useSpyEntry(linkSpy, spy && entry, onActiveChange, [registry, href, ...placement]);
}

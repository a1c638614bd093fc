import { useEffect, useRef, useState } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';
import { findContainer, findFragment } from '../engine/target/resolve.js';
import { fingerprint } from '../react/fingerprint.js';
import { useCommitEffect } from '../react/useCommitEffect.js';
import { useLatest } from '../react/useLatest.js';
import { linkOptionsFor, links } from '../registry/links.js';
import { optionsIn } from '../registry/registry.js';
import { useRegistry } from '../registry/useRegistry.js';
import { linkSpy } from '../spy/linkSpy.js';
import { finishLanding } from './finishLanding.js';
import { isThisPage, parseHref } from './href.js';

function hashOf(href: string | undefined): string | undefined {
  if (!href || href[0] === '#') return href;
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
    finishLanding((hash) => linkOptionsFor(hash) ?? {});
  });
}

/** Keeps a link in the registry, and tells whether its section is active if it is to `spy`. */
export function useLink(
  href: string | undefined,
  options: ScrollOptions,
  spy: boolean,
  onActiveChange: ((isActive: boolean) => void) | undefined,
): boolean {
  const registry = useRegistry();
  const latest = useLatest({ options, onActiveChange });
  const [isActive, setIsActive] = useState(false);
  const told = useRef(false);
  const isEntryActive = useRef(false);
  const placement = [options.offset, options.container, options.block].map(fingerprint);
  const dependencies = [registry, href, spy, ...placement];

  useCommitEffect(() => {
    const link = {
      hash: () => hashOf(href),
      options: () => optionsIn(registry, latest.current.options),
    };
    links.add(link);
    if (!registry.hasProvider) finishLandingSoon();
    const removeEntry =
      spy &&
      linkSpy.add({
        find() {
          const hash = link.hash();
          return hash ? findContainer(link.options().container) && findFragment(hash) : undefined;
        },
        options: link.options,
        onChange(value) {
          isEntryActive.current = value;
          setIsActive(value);
        },
      });
    return () => {
      links.delete(link);
      isEntryActive.current = false;
      if (removeEntry) removeEntry();
    };
  }, dependencies);

  // By now every link of this commit has been added, so the first one here measures for them all.
  useEffect(() => {
    if (spy) linkSpy.flush();
    const value = isEntryActive.current;
    if (value !== isActive) setIsActive(value);
    if (value === told.current) return;
    told.current = value;
    latest.current.onActiveChange?.(value);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- runs after each run of the effect above
  }, [isActive, ...dependencies]);

  return isActive;
}

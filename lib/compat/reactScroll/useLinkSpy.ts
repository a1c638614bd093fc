import { useEffect, useRef, useState } from 'react';
import { attempt } from '../../dom/attempt.js';
import { currentAddress, hasHash } from '../../history/address.js';
import { onHashChange } from '../../history/hashChange.js';
import { record } from '../../history/record.js';
import { writeHash } from '../../history/writeHash.js';
import { useLatest } from '../../react/useLatest.js';
import { followHash } from '../../spy/followHash.js';
import { useSpyEntry } from '../../spy/useSpyEntry.js';
import { placementFor } from './mapOptions.js';
import type { Scroller } from './scroller.js';
import { reactScrollSpy } from './scrollSpy.js';
import type { ReactScrollLinkProps } from './types.js';

const hash = /* @__PURE__ */ followHash(() => ({
  // As react-scroll writes it.
  setHash: (hash, { replace }) => writeHash(hash, replace),
}));
let due: { to: string | null; push: boolean | undefined } | undefined;

/** One link's leaving and the next one's entering come together, and make one write. */
function writeHashSoon(to: string | null, push: boolean | undefined): void {
  if (!due) {
    void Promise.resolve().then(() => {
      if (due) hash.set(due.to, due.push);
      due = undefined;
    });
  }
  due = { to: to ?? due?.to ?? null, push };
}

/** Does what `spy` and `hashSpy` ask for, and tells whether the link is to look active. */
export function useLinkSpy(
  props: ReactScrollLinkProps,
  scroller: Pick<Scroller, 'get' | 'scrollTo' | 'getActiveLink' | 'setActiveLink'>,
): boolean {
  const { to, spy, hashSpy, containerId, container, offset, horizontal } = props;
  const latest = useLatest(props);
  const isMounted = useRef(false);

  function onActiveChange(isActive: boolean): void {
    if (isActive) scroller.setActiveLink(to);
    else if (scroller.getActiveLink() === to) scroller.setActiveLink(undefined);
    // The hash that a page was opened with is not the first section's to replace.
    if (hashSpy && isMounted.current) writeHashSoon(isActive ? to : null, props.saveHashHistory);
    const callback = props[isActive ? 'onSetActive' : 'onSetInactive'];
    if (spy && callback) callback(to, scroller.get(to));
  }

  const entry = {
    endsWithSection: true,
    find: () => scroller.get(to) ?? undefined,
    options: () => placementFor(latest.current),
  };
  const isSpying = !!(spy || hashSpy);
  const [isActive, setIsActive] = useState(false);
  useSpyEntry(
    [isActive, setIsActive],
    (onChange, wasActive) => {
      if (isSpying) return reactScrollSpy.add({ ...entry, onChange }, wasActive);
      if (wasActive) onChange(false);
    },
    reactScrollSpy.flush,
    onActiveChange,
    [isSpying, to, containerId, container, offset, horizontal],
  );

  useEffect(() => {
    const isMount = !isMounted.current;
    isMounted.current = true;
    if (!hashSpy) return;
    const follow = (): void => {
      if (hasHash(`#${to}`)) attempt(() => scroller.scrollTo(to, latest.current));
    };
    // A link that mounts later, as in a menu, finds the hash that the spy itself has written.
    if (isMount && record.handled?.hash !== currentAddress().hash) follow();
    return onHashChange(follow);
  }, [hashSpy, to, scroller, latest]);

  return isActive && !!spy;
}

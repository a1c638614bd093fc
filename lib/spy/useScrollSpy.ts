'use client';

import { useEffect, useState } from 'react';
import { decode } from '../dom/decode.js';
import { combine } from '../dom/listen.js';
import type { ElementRef, ScrollOffset } from '../engine/options/types.js';
import { NUMBER, oneOf, OPTION_RULES } from '../engine/options/validate.js';
import { findContainer, findFragment, searchStartOf } from '../engine/target/resolve.js';
import { currentAddress } from '../history/address.js';
import { fingerprint } from '../react/fingerprint.js';
import { useLatest } from '../react/useLatest.js';
import { useValid } from '../react/useValid.js';
import { optionsIn } from '../registry/scopes.js';
import { useRegistry } from '../registry/useRegistry.js';
import { followHash } from './followHash.js';
import { createSpy } from './spy.js';

/** The options of {@link useScrollSpy}. */
export interface UseScrollSpyOptions {
  /**
   * The offset of the links to these sections: a section is active once it has reached that line.
   * @default the provider's, else 0
   */
  offset?: ScrollOffset | undefined;
  /**
   * px by which a section turns active before it has reached the place where a link lands it.
   * @default the provider's, else 0
   */
  spyOffset?: number | undefined;
  /**
   * The scroller: an element, a ref or an area's id. Null means that there is none yet.
   * @default the scroller that the sections are in
   */
  container?: Element | ElementRef | Window | string | null | undefined;
  /**
   * `'replace'` keeps the address's hash in step, without adding history entries.
   * @default 'none'
   */
  history?: 'replace' | 'none' | undefined;
}

/** The id of the section that the reader is in, or null before the first. */
export function useScrollSpy(ids: readonly string[], options?: UseScrollSpyOptions): string | null {
  const { ids: valid = [] } = useValid(
    { ids: ids ?? String(ids) },
    { ids: ['an array of strings', Array.isArray] },
  );
  const { offset, spyOffset, container, history } = useValid(options, {
    ...OPTION_RULES,
    spyOffset: NUMBER,
    history: oneOf('replace', 'none'),
  });
  const registry = useRegistry();
  const latest = useLatest({ ids: valid, offset, spyOffset, container, history });
  const [active, setActive] = useState<string | null>(null);
  const idsKey = JSON.stringify(valid);
  const offsetKey = fingerprint(offset);
  const containerKey = fingerprint(options?.container);

  useEffect(() => {
    if (containerKey === null) return;
    const spy = createSpy(publish);
    const hash = followHash(() => registry.settings().router);
    const activeIds = new Set<string>();
    const currentOptions = () => {
      const { offset, spyOffset, container } = latest.current;
      return optionsIn(registry, { offset, spyOffset, container });
    };
    let isMounting = true;

    function publish(): void {
      const id = [...activeIds].at(-1) ?? null;
      setActive(id);
      // The hash that a page was opened with may be that of a section still to come.
      if (latest.current.history !== 'replace' || isMounting) return;
      // Above the first section the hash goes, unless it is not one of these.
      const isOurs = latest.current.ids.some(
        (each) => `#${each}` === decode(currentAddress().hash),
      );
      if (id !== null || isOurs) hash.set(id);
      else hash.stop();
    }

    const removals = latest.current.ids.map((id) =>
      spy.add({
        find() {
          const { container } = currentOptions();
          return findContainer(container) && findFragment(id, searchStartOf(container));
        },
        source: () => findContainer(currentOptions().container),
        options: currentOptions,
        onChange: (isActive) => activeIds[isActive ? 'add' : 'delete'](id),
      }),
    );
    spy.flush();
    publish();
    isMounting = false;
    return combine(hash.stop, ...removals);
  }, [registry, latest, idsKey, offsetKey, spyOffset, containerKey]);

  return containerKey === null ? null : active;
}

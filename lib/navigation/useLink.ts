import { fingerprint } from '../react/fingerprint.js';
import type { Supply } from '../react/supply.js';
import { useLatest } from '../react/useLatest.js';
import type { SpyOptions } from '../spy/sectionGroup.js';
import { useSpyEntry } from '../spy/useSpyEntry.js';
import type { LinkCode, LinkSetup } from './linkCode.js';

/** Keeps a link in the registry, and tells whether its section is active if it is to `spy`. */
export function useLink(
  supply: Supply<LinkCode>,
  { registry, href, element }: Pick<LinkSetup, 'registry' | 'href' | 'element'>,
  options: SpyOptions,
  spy: boolean,
  onActiveChange: ((isActive: boolean) => void) | undefined,
): boolean {
  const latest = useLatest(options);
  const placement = [options.offset, options.container, options.block].map(fingerprint);

  return useSpyEntry(
    (onChange, isActive) => {
      if (isActive && !spy) onChange(false);
      return supply((code) =>
        code.mount({
          registry,
          href,
          element,
          options: latest,
          onChange: spy && onChange,
          isActive,
        }),
      );
    },
    // Code that has yet to come measures in its first frame.
    () => spy && supply((code) => code.flush())?.(),
    onActiveChange,
    [registry, href, spy, options.spyOffset, ...placement],
  );
}

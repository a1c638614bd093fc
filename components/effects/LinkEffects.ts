import type { ElementRef, ScrollOptions } from '../../lib/engine/options/types.js';
import { NUMBER, TEXT } from '../../lib/engine/options/validate.js';
import { mountLink } from '../../lib/navigation/mountLink.js';
import { fingerprint } from '../../lib/react/fingerprint.js';
import { useLatest } from '../../lib/react/useLatest.js';
import { useValid } from '../../lib/react/useValid.js';
import { useRegistry } from '../../lib/registry/useRegistry.js';
import { linkSpy } from '../../lib/spy/linkSpy.js';
import { useSpyEntry } from '../../lib/spy/useSpyEntry.js';
import type { ScrollLinkProps } from '../markup/createScrollLink.js';

export interface LinkEffectsProps {
  props: ScrollLinkProps;
  options: ScrollOptions;
  address: string | undefined;
  element: ElementRef;
  /** Whether its section is being read. */
  active: [boolean, (isActive: boolean) => void];
}

const RULES = { to: TEXT, href: TEXT, spyOffset: NUMBER };

/** Keeps a link in the registry, and in the spy. */
export function LinkEffects({
  props,
  options,
  address: href,
  element,
  active,
}: LinkEffectsProps): null {
  const { spy = false, spyOffset, onActiveChange } = useValid(props, RULES);
  const registry = useRegistry();
  const latest = useLatest({ ...options, spyOffset });
  const placement = [options.offset, options.container, options.block].map(fingerprint);
  useSpyEntry(
    active,
    (onChange, isActive) => {
      if (isActive && !spy) onChange(false);
      return mountLink({
        registry,
        href,
        element,
        options: latest,
        onChange: spy && onChange,
        isActive,
      });
    },
    () => spy && linkSpy.flush(),
    onActiveChange,
    [registry, href, spy, spyOffset, ...placement],
  );
  return null;
}

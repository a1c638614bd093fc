import { useEffect, useState } from 'react';
import type { ScrollOptions } from '../engine/options/types.js';

/** The scrolls that one component has started. */
export interface OwnScrolls {
  /** Makes the scroll with these options one of them. */
  adopt<Options extends ScrollOptions>(options: Options): Options;
  cancel(): void;
}

function createOwnScrolls(): OwnScrolls & { mount(): () => void } {
  let controller = new AbortController();
  let isMounted = false;

  function cancel(): void {
    const cancelled = controller;
    controller = new AbortController();
    cancelled.abort();
  }

  return {
    cancel,

    adopt: (options) => ({ ...options, owner: controller.signal }),

    mount() {
      isMounted = true;
      if (controller.signal.aborted) cancel();
      return () => {
        isMounted = false;
        // StrictMode unmounts and mounts again in one go, which must not cancel anything.
        void Promise.resolve().then(() => isMounted || controller.abort());
      };
    },
  };
}

/** Scrolls that are cancelled when the component unmounts. */
export function useOwnScrolls(): OwnScrolls {
  const [scrolls] = useState(createOwnScrolls);
  useEffect(() => scrolls.mount(), [scrolls]);
  return scrolls;
}

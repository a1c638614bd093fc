import type { RunOptions } from '../engine/options/types.js';
import { oneOf, validate } from '../engine/options/validate.js';
import type { Registry } from '../registry/registry.js';
import { optionsIn } from '../registry/scopes.js';
import { runToTarget } from '../scroll/scrollToTarget.js';

/** What a click on a `ScrollIntoView` asks for. */
export interface SelectorTrip {
  registry: Registry;
  selector: string;
  options: RunOptions;
  scrollOptions: ScrollIntoViewOptions | null | undefined;
  alignToTop: boolean | undefined;
  /** The app has a handler for the click, which may have asked React for the target. */
  mayRender: boolean;
}

/** Long enough for React to render a target that `onClick` has asked for. */
const RENDER_MS = 100;

export function scrollToSelector(trip: SelectorTrip): void {
  const { selector } = trip;
  const { behavior, block, inline } = validate(trip.scrollOptions, {
    behavior: oneOf('auto', 'instant', 'smooth'),
  });
  const options = optionsIn<RunOptions>(
    trip.registry,
    { smooth: behavior && behavior === 'smooth', block, inline },
    trip.options,
    trip.alignToTop ? { block: 'start', inline: 'nearest' } : {},
  );
  void runToTarget(
    { selector },
    {
      ...(trip.mayRender && { waitFor: RENDER_MS }),
      ...options,
      revealId: /^#([\w-]+)$/.exec(selector)?.[1],
    },
  );
}

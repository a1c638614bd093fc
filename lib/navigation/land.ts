import { mergeOptions } from '../engine/options/mergeOptions.js';
import type { RunOptions, ScrollOptions } from '../engine/options/types.js';
import { isHeld } from '../engine/run/correctPosition.js';
import { WAIT_MS } from '../engine/run/phase.js';
import { findFragment } from '../engine/target/resolve.js';
import { hasHash, markHandled } from '../history/address.js';
import type { Registry } from '../registry/registry.js';
import { optionsIn } from '../registry/scopes.js';
import { runToTarget } from '../scroll/scrollToTarget.js';
import { requestSection } from '../spy/requestedSection.js';
import { markTarget } from './markTarget.js';

const LINK_DEFAULTS: ScrollOptions = { focus: true, waitFor: WAIT_MS };

/** The options of a link: its own, else its providers', else those of every link. */
export const linkOptionsIn = <Options extends ScrollOptions>(
  registry: Registry,
  own: Options | undefined,
): Options => mergeOptions(optionsIn(registry, own), LINK_DEFAULTS as Options);

/** A new page jumps. Its effects, and its router's, may yet send it to the top or to an old position. */
export const NEW_PAGE: RunOptions = { smooth: false, tolerantFrames: 5 };

/** `#/route` and `#access_token=…` are not meant as sections. */
export const isSection = (hash: string): boolean => !/^#[/!]|=/.test(hash) || !!findFragment(hash);

let latest: { fragment: string; element?: Element; hasEnded?: boolean } | undefined;

/** Whether the kit is seeking, going to or holding a fragment that the address does not name. */
export const isLandingElsewhere = (): boolean =>
  !!latest &&
  !hasHash(latest.fragment) &&
  (!latest.hasEnded || (!!latest.element && isHeld(latest.element)));

/** Scrolls to a fragment of this page, which spies take for the active section from now on. */
export function land(fragment: string, options: RunOptions): void {
  markHandled();
  // `:target` may be what shows the target, and a target that comes late has to be marked then.
  const mark = (): unknown => hasHash(fragment) && markTarget();
  mark();
  const onEnd = requestSection(() => findFragment(fragment, options.source));
  const landing: typeof latest = (latest = { fragment });
  void runToTarget(fragment, {
    ...options,
    onFound(element) {
      landing.element = element;
      options.onFound?.(element);
      mark();
    },
    onEnd(result) {
      landing.hasEnded = true;
      onEnd(result === 'arrived');
      options.onEnd?.(result);
    },
  });
}

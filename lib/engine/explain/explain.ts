import { nameOf, warn, warnIfLasting } from '../../dom/development.js';
import type { Cleanup } from '../../dom/listen.js';
import { show } from '../../dom/report.js';
import { isElement } from '../../dom/tree.js';
import { createBarFinder } from '../../geometry/findBars.js';
import { mainPlanOf } from '../../geometry/plan.js';
import { awaitLateInput } from './lateInput.js';
import type { Move } from '../../reader/records.js';
import type { Cause } from '../../reader/takeover.js';
import type { ScrollResult } from '../options/types.js';
import type { Aim } from '../run/aim.js';
import type { Phase, Scroll } from '../run/phase.js';
import { findContainer, findFragment } from '../target/resolve.js';
import { barsOver, describeArrival, describeHopeless, describeMissing } from './mistakes.js';

/** Follows one scroll in development, to warn of mistakes and to log it if it has `debug`. */
export interface Explainer {
  /** Called before the phase starts. */
  onPhase(phase: Phase): void;
  onEnd(result: ScrollResult, cause: Cause | undefined): void;
}

function describeRoom({ options }: Scroll, { element, plans }: Aim): string {
  const main = mainPlanOf(plans);
  if (!main || Number.isNaN(main.place.y - main.goal.y)) return '';
  const finder = createBarFinder();
  const bars =
    options.offset === 'auto' ? barsOver(finder.find(element), element, main.scroller) : [];
  finder.stop();
  const room = `, leaving ${Math.round(main.place.y - main.goal.y)} px of room`;
  return bars.length ? `${room} for ${bars.map(nameOf).join(' and ')}` : room;
}

export function logMove({ from, to, source }: Move): void {
  const way = `from ${Math.round(from.y)} to ${Math.round(to.y)}`;
  console.log('%s', `react-scroll-kit: a chat was moved ${way} by: ${source}`);
}

export function explain(scroll: Scroll): Explainer {
  const { destination, options } = scroll;
  const { sought } = destination;
  let last: Phase | undefined;
  let stopChecking: Cleanup | undefined;
  let focusedBefore = document.activeElement;

  function log(describe: () => string): void {
    if (!options.debug) return;
    const name = isElement(sought)
      ? nameOf(sought)
      : destination.isTarget
        ? show(sought)
        : 'a position';
    console.log('%s', `react-scroll-kit: ${name}: ${describe()}`);
  }

  function describeCause(cause: Cause): string {
    const focused = document.activeElement;
    if (
      cause === 'other code' &&
      focused &&
      focused !== focusedBefore &&
      focused !== document.body
    ) {
      return `focus moving to ${nameOf(focused)}`;
    }
    return (
      {
        wheel: 'the wheel',
        key: 'a key',
        scrollbar: 'the scrollbar',
        press: 'a press',
        tab: 'the Tab key',
      }[cause as string] ?? cause
    );
  }

  function logEnd(result: ScrollResult, cause: string | undefined): void {
    const by = cause ? ` by ${cause}` : '';
    log(() =>
      last?.name === 'hold'
        ? `the hold was ended${by || ': ' + (result === 'arrived' ? 'its time is up' : result)}`
        : result + by,
    );
  }

  return {
    onPhase(phase) {
      const { name, aim } = (last = phase);
      stopChecking?.();
      if (!aim) {
        log(() => `find: looking for it, for ${options.waitFor ?? 0} ms at most`);
        if (options.waitFor && !options.isOptional) {
          stopChecking = warnIfLasting(() => !findsQuietly(scroll) && describeHopeless(scroll));
        }
      } else if (name === 'travel') {
        const moves = (): string =>
          aim.plans
            .map(
              ({ scroller, at, reach }) =>
                `${nameOf(scroller)} from ${Math.round(at.y)} to ${Math.round(Number.isNaN(reach.y) ? at.y : reach.y)}`,
            )
            .join(', ');
        log(() => `travel: ${moves()}${destination.isTarget ? describeRoom(scroll, aim) : ''}`);
      } else {
        focusedBefore = document.activeElement;
        log(
          () =>
            `arrived${destination.isTarget ? describeRoom(scroll, aim) : ''}; hold: for ${options.settle ?? 1000} ms`,
        );
        const mistake = describeArrival(scroll, aim);
        if (mistake) warn(mistake);
      }
    },

    onEnd(result, cause) {
      stopChecking?.();
      const seen = cause && describeCause(cause);
      if (options.debug && last?.aim && result === 'interrupted' && seen === 'other code') {
        awaitLateInput(last.aim.element, (late) =>
          logEnd(result, late ? describeCause(late) : seen),
        );
      } else logEnd(result, seen);
      if (result === 'not-found' && !options.isOptional) warn(describeMissing(scroll));
    },
  };
}

/** Most targets are there, and for those nothing more is to be looked at. */
const findsQuietly = ({ destination: { sought }, options }: Scroll): boolean =>
  typeof sought === 'string' &&
  !!findFragment(sought, options.source) &&
  !!findContainer(options.container);

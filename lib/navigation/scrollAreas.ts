import type {
  ElementRef,
  ScrollOptions,
  ScrollPosition,
  ScrollResult,
} from '../engine/options/types.js';
import { validate } from '../engine/options/validate.js';
import type { Registry } from '../registry/registry.js';
import { areaRef, optionsIn } from '../registry/scopes.js';
import type { OwnScrolls } from '../registry/useOwnScrolls.js';
import { scrollToPosition } from '../scroll/scrollToPosition.js';

/** The argument of `scrollTo`. Here `smooth` defaults to false. */
export interface ScrollToParams extends ScrollPosition, ScrollOptions {
  /**
   * The id of the area to move.
   * @default every area inside this `ScrollTo`, else the page
   */
  id?: string | undefined;
  /**
   * The scroller to move. Beats `id`.
   * @default none
   */
  ref?: Element | ElementRef | null | undefined;
}

/** Makes `count` scrolls report as one, which starts with the first and ends with the last. */
function asOneCall(options: ScrollOptions, count: number): ScrollOptions {
  let started = 0;
  let outcome: ScrollResult = 'arrived';
  return {
    ...options,
    onStart: () => started++ || options.onStart?.(),
    onEnd(result) {
      if (result !== 'arrived') outcome = result;
      if (!--count) options.onEnd?.(outcome);
    },
  };
}

/** Moves what `params` names, else every area of `registry`, else the page. */
export function scrollAreas(
  registry: Registry,
  params?: ScrollToParams,
  scrolls?: OwnScrolls,
): void {
  const { x, y, id, ref, ...call } = validate(params);
  const merged = optionsIn(registry, call, { smooth: false, offset: 0 });
  const options = scrolls?.adopt(merged) ?? merged;
  const all = [...registry.areas].filter((area) => !area.byIdOnly).map((area) => area.element);
  const named =
    ref ?? (id === undefined ? call.container && options.container : areaRef(registry, id));
  const containers = named ? [named] : all.length ? all : [window];
  const shared = asOneCall(options, containers.length);
  for (const container of containers) void scrollToPosition({ x, y }, { ...shared, container });
}

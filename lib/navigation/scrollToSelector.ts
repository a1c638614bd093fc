import type { RunOptions } from '../engine/options/types.js';
import { oneOf, validate } from '../engine/options/validate.js';
import { fiberOf } from '../react/fiber.js';
import type { Registry } from '../registry/registry.js';
import { optionsIn } from '../registry/scopes.js';
import { runToTarget } from '../scroll/scrollToTarget.js';

/** What a click on a `ScrollIntoView` asks for. */
export interface SelectorRequest {
  registry: Registry;
  selector: string;
  options: RunOptions;
  scrollOptions: ScrollIntoViewOptions | null | undefined;
  alignToTop: boolean | undefined;
  /** The component or its child has a handler for the click, or may have one. */
  hasHandler: boolean;
  /** What the click has passed, innermost first. */
  path: Node[];
}

/** Long enough for React to render a target that `onClick` has asked for. */
const RENDER_MS = 100;

/** Whether the app has heard the click, and so may have asked React for the target. */
const mayRender = ({ hasHandler, path, options }: SelectorRequest): boolean =>
  hasHandler ||
  path
    .slice(0, path.indexOf(options.source as Node))
    .some((each) => fiberOf(each)?.memoizedProps.onClick);

export function scrollToSelector(request: SelectorRequest): void {
  const { selector } = request;
  const { behavior, block, inline } = validate(request.scrollOptions, {
    behavior: oneOf('auto', 'instant', 'smooth'),
  });
  const options = optionsIn<RunOptions>(
    request.registry,
    { smooth: behavior && behavior === 'smooth', block, inline },
    request.options,
    request.alignToTop ? { block: 'start', inline: 'nearest' } : {},
  );
  void runToTarget(
    { selector },
    {
      ...(mayRender(request) && { waitFor: RENDER_MS }),
      ...options,
      revealId: /^#([\w-]+)$/.exec(selector)?.[1],
    },
  );
}

import type { ScrollOptions, ScrollResult } from '../engine/options/types.js';
import { onAnyInput } from '../reader/onIntent.js';
import type { Chunk } from './createChunk.js';
import { keepCall, type KeptCall } from './keepCall.js';

/** A click on a link or a button. */
export interface KeptClick<Code> extends Omit<KeptCall<Code>, 'run' | 'fallBack'> {
  /** `overrides` beat the click's own options. */
  run(code: Code, overrides?: ScrollOptions): void;
  /** Gives the element that it has jumped to, or else whether it has gone anywhere. */
  fallBack(): Element | boolean | null;
}

const ignore = (): void => {};

/** The app has heard of this scroll already, and the reader has seen it. */
const AGAIN = { smooth: false, history: 'none', onStart: ignore, onEnd: ignore };

/** After this long the reader is reading, and a shift would do more harm than good. */
const AGAIN_MS = 10_000;

let endLast: ((result: ScrollResult) => void) | undefined;

/** Calls off the click that is being kept, if one is. */
export const dropKeptClick = (): void => endLast?.('superseded');

/** The platform knows of no offset. So it lands again when the code comes, if nothing has moved. */
function landLater<Code>(chunk: Chunk<Code>, click: KeptClick<Code>, target: Element): void {
  const topOf = (): number => target.getBoundingClientRect().top;
  const top = topOf();
  const run = (code: Code): unknown => Math.abs(topOf() - top) < 2 && click.run(code, AGAIN);
  endLast = keepCall(chunk, { run, fallBack: ignore, onInput: onAnyInput }, AGAIN_MS);
}

/** As `keepCall`, for the one click that counts: the last. */
export function keepClick<Code>(chunk: Chunk<Code>, click: KeptClick<Code>): void {
  endLast = keepCall(chunk, {
    ...click,
    fallBack() {
      const target = click.fallBack();
      if (target && target !== true) landLater(chunk, click, target);
      return target;
    },
  });
}

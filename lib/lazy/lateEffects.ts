import { createElement, useState, useSyncExternalStore, type FunctionComponent } from 'react';
import type { Chunk } from './createChunk.js';

/**
 * A child that renders nothing, and holds the effects that `pick` takes from `chunk`. Until that has
 * come, `Plain` stands in. Both get the same `early`, in which `Plain` notes what has happened.
 */
export const lateEffects = <Code, Props extends object>(
  chunk: Chunk<Code>,
  pick: (code: Code) => FunctionComponent<Props> | undefined,
  Plain?: FunctionComponent<Required<Props>>,
): FunctionComponent<Props> =>
  function LateEffects(props) {
    const read = (): Code | undefined => chunk.code;
    const code = useSyncExternalStore(chunk.subscribe, read, read);
    const [early] = useState({});
    const Effects = (code ? pick(code) : Plain) as FunctionComponent<Props> | undefined;
    return Effects ? createElement(Effects, { ...props, early }) : null;
  };

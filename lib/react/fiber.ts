/** Private: the part of React's own tree that React 18 and 19 hang on each node that they manage. */
export interface Fiber {
  return: Fiber | null;
  type: unknown;
  memoizedProps: { value?: unknown; onClick?: unknown };
}

/** Undefined for a node that React has not rendered, or has yet to hydrate. */
export const fiberOf = (node: Node): Fiber | undefined =>
  Object.entries(node).find(([key]) => key.startsWith('__reactFiber$'))?.[1] as Fiber | undefined;

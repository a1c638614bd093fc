import { useMemo, type RefCallback } from 'react';
import type { Area, Registry } from './registry.js';
import { scopesOf } from './scopesOf.js';
import { useRegistry } from './useRegistry.js';

function createAreaRef(
  registry: Registry,
  id: string | undefined,
  byIdOnly: boolean,
): RefCallback<Element> {
  let area: Area | undefined;
  return (element) => {
    const old = area;
    area = element ? { element, id, byIdOnly } : undefined;
    for (const { areas } of scopesOf(registry)) {
      if (old) areas.delete(old);
      if (area) areas.add(area);
    }
  };
}

/** A ref that keeps its element in the registry for as long as it is attached. */
export function useArea(id: string | undefined, byIdOnly: boolean): RefCallback<Element> {
  const registry = useRegistry();
  return useMemo(() => createAreaRef(registry, id, byIdOnly), [registry, id, byIdOnly]);
}

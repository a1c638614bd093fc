import { builtIn } from './builtIn.js';

/** Unlike `instanceof`, true for the elements of other frames too. */
export const isElement = (value: unknown): value is Element =>
  (value as Node | undefined)?.nodeType === 1;

// What follows is safe for any element, where `element.id` and the like are not.
export const idOf = (element: Element): string => builtIn(element, 'id');

export const childrenOf = (element: Element): Element[] => [...builtIn(element, 'children')];

export const matches = (element: Element | null | undefined, selector: string): boolean =>
  !!element && builtIn(element, 'matches').call(element, selector);

export const contains = (outer: Node, inner: Node | null | undefined): boolean =>
  builtIn(outer, 'contains').call(outer, inner ?? null);

/** The root element stands for the viewport wherever a scroller is meant. */
export const isPage = (element: Element): boolean =>
  element === element.ownerDocument.documentElement;

export const viewOf = (element: Element): typeof window =>
  element.ownerDocument.defaultView ?? window;

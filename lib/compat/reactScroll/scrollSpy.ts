import type { Cleanup } from '../../dom/listen.js';
import { attempt } from '../../dom/attempt.js';
import { isElement } from '../../dom/tree.js';
import { positionOf } from '../../geometry/view.js';
import { onScroll } from '../../reader/onScroll.js';
import { createSpy, type Spy } from '../../spy/spy.js';

type PositionHandler = (x: number, y: number) => void;

/** `update` is all that programs call. The rest is how react-scroll's own links subscribe. */
export interface ScrollSpy {
  /** Looks at the sections again, now. The spy notices changes by itself, so this is seldom needed. */
  update(): void;
  mount(container: unknown): void;
  isMounted(container: unknown): boolean;
  addSpyHandler(handler: PositionHandler, container: unknown): void;
  addStateHandler(handler: () => void): void;
  updateStates(): void;
  scrollHandler(container: unknown): void;
  currentPositionX(container: unknown): number;
  currentPositionY(container: unknown): number;
  unmount(stateHandler?: unknown, spyHandler?: unknown): void;
  spyCallbacks: PositionHandler[];
  spySetState: (() => void)[];
  scrollSpyContainers: unknown[];
}

/** The spy of this entry's links. */
export const reactScrollSpy: Spy = /* @__PURE__ */ createSpy();

const subscriptions = new Map<PositionHandler, { container: unknown; stop: Cleanup }>();
const scrollerOf = (container: unknown): Element =>
  isElement(container) ? container : document.documentElement;

export const scrollSpy: ScrollSpy = {
  spyCallbacks: [],
  spySetState: [],
  scrollSpyContainers: [],
  update() {
    reactScrollSpy.refresh();
    scrollSpy.scrollSpyContainers.forEach(scrollSpy.scrollHandler);
  },
  mount: (container) =>
    void (scrollSpy.isMounted(container) || scrollSpy.scrollSpyContainers.push(container)),
  isMounted: (container) => scrollSpy.scrollSpyContainers.includes(container),
  currentPositionX: (container) => positionOf(scrollerOf(container)).x,
  currentPositionY: (container) => positionOf(scrollerOf(container)).y,
  addStateHandler: (handler) => void scrollSpy.spySetState.push(handler),
  updateStates: () => scrollSpy.spySetState.forEach((handler) => handler()),
  addSpyHandler(handler, container) {
    const tell = (): void =>
      attempt(() =>
        handler(scrollSpy.currentPositionX(container), scrollSpy.currentPositionY(container)),
      );
    subscriptions.set(handler, { container, stop: onScroll(scrollerOf(container), tell) });
  },
  scrollHandler(container) {
    const { x, y } = positionOf(scrollerOf(container));
    for (const [handler, each] of subscriptions) if (each.container === container) handler(x, y);
  },
  unmount(stateHandler, spyHandler) {
    scrollSpy.spySetState = scrollSpy.spySetState.filter((each) => each !== stateHandler);
    subscriptions.get(spyHandler as PositionHandler)?.stop();
    subscriptions.delete(spyHandler as PositionHandler);
  },
};

/** `position` is given at the end of an animation. A scroll to a position has no name or element. */
type Handler = { handle(to: string, element: HTMLElement, position?: number): void }['handle'];

/** The `begin` and `end` of every scroll. Each name has one handler for the whole app. */
export interface ScrollEvents {
  registered: Record<string, Handler | null>;
  scrollEvent: {
    register(name: string, handler: Handler): void;
    remove(name: string): void;
  };
}

const registered: ScrollEvents['registered'] = {};

export const Events: ScrollEvents = {
  registered,
  scrollEvent: {
    register: (name, handler) => void (registered[name] = handler),
    remove: (name) => void (registered[name] = null),
  },
};

/** A callback ref for any kind of element. */
export type ElementCallback = (element: Element | null) => void;

import type { Cleanup } from './listen.js';

/** Unlike `observeMutations`, this hears the kit's own writes too. It is for what renders before the engine has come. */
export function onAnyMutation(root: Node, onChange: () => void): Cleanup {
  const observer = new window.MutationObserver(onChange);
  observer.observe(root, { subtree: true, childList: true, attributes: true });
  return () => observer.disconnect();
}

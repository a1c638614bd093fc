import { useRef, type RefObject } from 'react';
import { share } from '../../dom/share.js';
import { addRules } from '../../dom/writes.js';
import { useCommitEffect } from '../../react/useCommitEffect.js';

/** Marks a link that has an `href` only because the kit gave it one. */
export const PLAIN = 'data-plain-link';

/** It has no specificity and comes in the first layer, so that any rule of the app's beats it. */
const RULE = `@layer{:where([${PLAIN}]){color:inherit;text-decoration:none;cursor:inherit}}`;

const keepRule = /* @__PURE__ */ share((root: Document | ShadowRoot) => addRules(root, RULE));

/** A ref that takes the browser's link styles off a link that `isPlain`. react-scroll's never had them. */
export function usePlainLook(isPlain: boolean): RefObject<Element | null> {
  const link = useRef<Element>(null);
  useCommitEffect(() => {
    // jsdom has no layers, and would complain of the rule.
    if (!isPlain || !link.current?.isConnected || !('CSSLayerBlockRule' in window)) return;
    return keepRule(link.current.getRootNode() as Document | ShadowRoot, () => {});
  }, [isPlain]);
  return link;
}

import { viewOf } from '../../dom/tree.js';

/** Marks a link that has an `href` only because the kit gave it one. */
export const PLAIN = 'data-plain-link';

/** It has no specificity and comes in the first layer, so that any rule of the app's beats it. */
const RULE = `@layer{:where([${PLAIN}]){color:inherit;text-decoration:none;cursor:inherit}}`;

const styles = /* @__PURE__ */ new WeakMap<Node, Element>();

/** A ref that takes the browser's link styles off `link`, which react-scroll's never had. */
export function keepPlainLook(link: Element | null): void {
  // jsdom has no layers, and would complain of the rule.
  if (!link?.isConnected || !('CSSLayerBlockRule' in window)) return;
  const root = link.getRootNode() as Document | ShadowRoot;
  if (styles.get(root)?.isConnected) return;
  const style = Object.assign(link.ownerDocument.createElement('style'), { textContent: RULE });
  ('head' in root ? root.head : root).prepend(style);
  styles.set(root, style);
  if (style.sheet) return;
  // A content security policy has refused it. This sheet comes last, and so beats the app's layers.
  const sheet = new (viewOf(link).CSSStyleSheet)();
  sheet.replaceSync(RULE);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

// The chunk that the lazy entry fetches.
export { followLink } from '../../lib/navigation/followLink.js';
export { linkCode } from '../../lib/navigation/linkCode.js';
export { providerCode } from '../../lib/navigation/providerCode.js';
export { scrollToSelector } from '../../lib/navigation/scrollToSelector.js';

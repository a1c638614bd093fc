export { missesControl } from '../../../lib/navigation/missesControl.js';
export { scrollToSelector } from '../../../lib/navigation/scrollToSelector.js';

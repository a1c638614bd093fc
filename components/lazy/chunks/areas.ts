export { scrollAreas } from '../../../lib/navigation/scrollAreas.js';
export { relative } from '../../../lib/scroll/scrollToPosition.js';
export { ScrollToEffects } from '../../effects/ScrollToEffects.js';

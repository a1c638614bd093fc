export { scrollAreas } from '../../../lib/navigation/scrollAreas.js';
export { relative } from '../../../lib/scroll/scrollToPosition.js';
export { AreaEffects } from '../../effects/AreaEffects.js';
export { ScrollToEffects } from '../../effects/ScrollToEffects.js';

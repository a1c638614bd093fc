export { followLink } from '../../../lib/navigation/followLink.js';
export { LinkEffects } from '../../effects/LinkEffects.js';
export { PageEffects } from '../../effects/PageEffects.js';
export { ProviderEffects } from '../../effects/ProviderEffects.js';

export { RestoreEffects } from '../../effects/RestoreEffects.js';

export { FormEffects } from '../../effects/FormEffects.js';

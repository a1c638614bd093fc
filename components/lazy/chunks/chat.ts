export { ChatEffects } from '../../effects/ChatEffects.js';

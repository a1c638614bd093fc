// The chunk that the lazy `RestoreScroll` fetches.
export { checkRestoreProps } from '../../lib/restoration/restoreRules.js';
export { startRestoring } from '../../lib/restoration/startRestoring.js';

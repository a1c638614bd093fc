// The chunk that the lazy `RestoreScroll` fetches.
export { checkRestoreProps } from '../../lib/restoration/checkRestoreProps.js';
export { startRestoring } from '../../lib/restoration/startRestoring.js';

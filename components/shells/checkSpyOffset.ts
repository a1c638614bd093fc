import { reject } from '../../lib/dom/report.js';

export function checkSpyOffset(spyOffset: unknown): void {
  if (!Number.isFinite(spyOffset ?? 0)) reject('spyOffset', spyOffset, 'a finite number');
}

import { useScrollSpy, type UseScrollSpyOptions } from 'react-scroll-kit';
import { CHAPTERS, Chapters } from '../shared/parts';

/** `useScrollSpy(ids, options)` gives the id of the section that the reader is in. */
export function UseScrollSpyDemo(options: UseScrollSpyOptions) {
  const active = useScrollSpy(CHAPTERS, options);
  return (
    <div className="kit">
      <div className="bar">Reading: {active ?? 'nothing yet'}</div>
      <Chapters />
    </div>
  );
}

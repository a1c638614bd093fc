import { lineageOf } from '../../dom/lineage.js';
import { setAttributeForGood } from '../../dom/writes.js';

/** Opens what a fragment navigation would: closed `details` and `hidden="until-found"`. */
export function uncover(target: Element): void {
  lineageOf(target).forEach((element, index, lineage) => {
    if (element.getAttribute('hidden') === 'until-found') {
      element.dispatchEvent(new window.Event('beforematch', { bubbles: true }));
      setAttributeForGood(element, 'hidden', null);
    }
    // A summary shows while its details is closed.
    if (index && element.localName === 'details' && lineage[index - 1]?.localName !== 'summary') {
      setAttributeForGood(element, 'open', element.getAttribute('open') ?? '');
    }
  });
}

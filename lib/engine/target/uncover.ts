import { lineageOf } from '../../dom/tree.js';

/** Opens what a fragment navigation would: closed `details` and `hidden="until-found"`. */
export function uncover(target: Element): void {
  lineageOf(target).forEach((element, index, lineage) => {
    if (element.getAttribute('hidden') === 'until-found') {
      element.dispatchEvent(new Event('beforematch', { bubbles: true }));
      element.removeAttribute('hidden');
    }
    // A summary shows while its details is closed.
    if (index && element.localName === 'details' && lineage[index - 1]?.localName !== 'summary') {
      (element as HTMLDetailsElement).open = true;
    }
  });
}

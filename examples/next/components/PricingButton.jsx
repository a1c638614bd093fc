'use client';

import { useScrollTo } from 'react-scroll-kit';

// This page has no #pricing, so the hook looks for it on the provider's `fallbackPath`.
export function PricingButton() {
  const scrollTo = useScrollTo();
  return (
    <button id="see-pricing" onClick={() => scrollTo('pricing')}>
      See pricing
    </button>
  );
}

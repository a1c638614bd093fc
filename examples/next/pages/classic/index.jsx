import { useEffect, useState } from 'react';
import { Section } from '../../components/Section';

export default function Home() {
  const [hasReviews, setHasReviews] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setHasReviews, 600, true);
    return () => clearTimeout(timer);
  }, []);

  return (
    <>
      <Section id="home" title="Home" />
      <Section id="features" title="Features" />
      <Section id="pricing" title="Pricing" />
      {hasReviews && (
        <Section id="reviews" title="Reviews">
          This section loads 600 ms late.
        </Section>
      )}
      <Section id="contact" title="Contact" />
    </>
  );
}

import { connection } from 'next/server';
import { Suspense } from 'react';
import { Section } from '../components/Section';

async function Reviews() {
  await connection();
  await new Promise((done) => setTimeout(done, 600));
  return (
    <Section id="reviews" title="Reviews">
      This section streams in 600 ms late.
    </Section>
  );
}

export default function Home() {
  return (
    <>
      <Section id="home" title="Home" />
      <Section id="features" title="Features" />
      <Section id="pricing" title="Pricing" />
      <Suspense>
        <Reviews />
      </Suspense>
      <Section id="contact" title="Contact" />
    </>
  );
}

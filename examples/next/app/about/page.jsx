import { PricingButton } from '../../components/PricingButton';
import { Section } from '../../components/Section';

export default function About() {
  return (
    <Section id="about" title="About">
      <p>The links above work from here too.</p>
      <PricingButton />
    </Section>
  );
}

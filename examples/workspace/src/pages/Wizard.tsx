import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useForm } from 'react-hook-form';
import { AutoScrollContainer, scrollToInvalid, useScrollTo } from 'react-scroll-kit';
import { nth } from '../filler.ts';
import { Field, nameOf, type Values } from './Field.tsx';

type Step = [title: string, labels: string[]];

const STEPS: [Step, ...Step[]] = [
  [
    'The shop',
    [
      'Motto',
      'Shop name *',
      'Language',
      'Currency',
      'Time zone',
      'Domain *',
      'Logo',
      'Colour',
      'Typeface',
      'Founded',
      'Size',
      'Trade',
    ],
  ],
  [
    'Delivery',
    [
      'Warehouse *',
      'Carrier',
      'Cut-off time',
      'Packaging',
      'Weight limit',
      'Zones',
      'Rates',
      'Returns to *',
      'Insurance',
      'Customs',
      'Tracking',
      'Pick-up',
    ],
  ],
  [
    'Payment',
    [
      'Bank',
      'Branch',
      'Account *',
      'Holder',
      'Payout day',
      'Reserve',
      'Cards',
      'Wallets',
      'Invoices',
      'Reminders',
      'Statement text',
      'Receipts',
    ],
  ],
];

/** Next is no submit button, so it says itself when the first wrong field is to be shown. */
export function Wizard(): ReactNode {
  const [step, setStep] = useState(0);
  const form = useForm<Values>();
  const element = useRef<HTMLFormElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const scrollTo = useScrollTo();
  const [title, labels] = nth(STEPS, step);

  function goTo(next: number) {
    form.clearErrors();
    // The new step is rendered first, so that it and the scroll are painted in one frame.
    flushSync(() => setStep(next));
    scrollTo('top', { smooth: false, history: 'none', focus: false });
    // Tab goes on to the step's first field, and a screen reader says where the reader is.
    heading.current?.focus({ preventScroll: true });
  }

  async function next() {
    if (!(await form.trigger(labels.map(nameOf)))) return scrollToInvalid(element);
    const isLast = step === STEPS.length - 1;
    // A real app would save `form.getValues()` here.
    if (isLast) form.reset();
    goTo(isLast ? 0 : step + 1);
  }

  return (
    <AutoScrollContainer page asChild revealInvalid={false}>
      <form ref={element} className="page max-w-xl">
        <p className="text-slate-500">
          Step {step + 1} of {STEPS.length}
        </p>
        <h1 ref={heading} tabIndex={-1} className="text-2xl font-semibold outline-none">
          {title}
        </h1>
        {labels.map((label) => (
          <Field key={label} form={form} label={label} />
        ))}
        <footer className="sticky bottom-0 flex justify-end gap-2 border-t border-slate-200 bg-white py-3">
          {step > 0 && (
            <button type="button" className="button" onClick={() => goTo(step - 1)}>
              Previous
            </button>
          )}
          <button type="button" className="button primary" onClick={next}>
            Next
          </button>
        </footer>
      </form>
    </AutoScrollContainer>
  );
}

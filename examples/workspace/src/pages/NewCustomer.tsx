import { Dialog } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { AutoScrollContainer } from 'react-scroll-kit';
import { Field, type Values } from './Field.tsx';

const LABELS = [
  'Name *',
  'Company',
  'Role',
  'Phone',
  'Website',
  'Street',
  'Email *',
  'Postcode',
  'City',
  'Region',
  'Country *',
  'Tax number',
  'Notes',
];

function Form({ onSaved }: { onSaved: () => void }) {
  const form = useForm<Values>();
  return (
    <>
      <div className="min-h-0 overflow-y-auto px-6">
        <AutoScrollContainer page>
          <form id="customer" onSubmit={form.handleSubmit(onSaved)}>
            {LABELS.map((label) => (
              <Field key={label} form={form} label={label} />
            ))}
          </form>
        </AutoScrollContainer>
      </div>
      <footer className="flex justify-end gap-2 border-t border-slate-200 p-4">
        <Dialog.Close className="button">Cancel</Dialog.Close>
        <button form="customer" className="button primary">
          Save
        </button>
      </footer>
    </>
  );
}

/** A long form in a dialog whose body scrolls. */
export function NewCustomer(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Dialog.Root open={isOpen} onOpenChange={setIsOpen}>
      <Dialog.Trigger className="button primary">New customer</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-20 bg-slate-900/40" />
        <Dialog.Content
          aria-describedby={undefined}
          className="fixed top-1/2 left-1/2 z-20 flex max-h-[85dvh] w-[min(32rem,92vw)] -translate-1/2 flex-col rounded-xl bg-white shadow-xl"
        >
          <Dialog.Title className="border-b border-slate-200 px-6 py-4 text-lg font-semibold">
            New customer
          </Dialog.Title>
          <Form onSaved={() => setIsOpen(false)} />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

import type { ReactNode } from 'react';
import type { UseFormReturn } from 'react-hook-form';

/** What has been typed, by the name of its field. */
export type Values = Record<string, string>;

interface FieldProps {
  form: UseFormReturn<Values>;
  label: string;
}

export const nameOf = (label: string): string => label.toLowerCase().replace(/[^a-z]/g, '');

/** A text field of react-hook-form. A label that ends in `*` makes it required. */
export function Field({ form: { register, trigger, formState }, label }: FieldProps): ReactNode {
  const name = nameOf(label);
  const error = formState.errors[name];
  return (
    <div className="py-4">
      <label htmlFor={name} className="mb-1 block font-medium">
        {label}
      </label>
      <input
        id={name}
        aria-invalid={!!error}
        aria-describedby={error && `${name}-error`}
        className="w-full rounded-md border border-slate-300 px-3 py-2 aria-invalid:border-red-600"
        {...register(name, {
          required: label.endsWith('*') && 'This is needed.',
          // The library checks again by itself only after a submit, and a wizard's Next is none.
          onChange: () => error && trigger(name),
        })}
      />
      {error && (
        <p id={`${name}-error`} className="mt-1 text-red-700">
          {error.message}
        </p>
      )}
    </div>
  );
}

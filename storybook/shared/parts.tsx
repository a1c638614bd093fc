import type { ComponentProps } from 'react';

export const count = (length: number) => Array.from({ length }, (_, index) => index + 1);

export const CHAPTERS = ['one', 'two', 'three', 'four'];

export const Chapters = () => (
  <main>
    {CHAPTERS.map((id) => (
      <section key={id} id={id} className="block">
        <h2>Chapter {id}</h2>
        <p>This is #{id}.</p>
      </section>
    ))}
  </main>
);

export const Lines = ({ length = 60 }: { length?: number }) =>
  count(length).map((line) => (
    <div key={line} className="line">
      Line {line}
    </div>
  ));

type FieldProps = ComponentProps<'input'> & { name: string; label: string; error?: string };

export const Field = ({ label, error, ...input }: FieldProps) => (
  <div className="field">
    <label htmlFor={input.name}>{label}</label>
    <input
      id={input.name}
      aria-invalid={!!error}
      aria-describedby={error && `${input.name}-error`}
      {...input}
    />
    {error && (
      <p id={`${input.name}-error`} className="error">
        {error}
      </p>
    )}
  </div>
);

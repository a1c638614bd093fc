import { useState, type FormEvent } from 'react';
import { AutoScrollContainer, ScrollLink } from 'react-scroll-kit';
import { Field } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './LongForm.stories.tsx?raw';
import './pages.css';

const GROUPS = {
  'About you': ['Full name', 'Preferred name', 'E-mail', 'Phone'],
  'Where you live': ['Street', 'Town', 'Postcode', 'Country'],
  'Your work': ['Employer', 'Job title', 'Years there', 'Monthly income'],
  'The home you want': ['Neighbourhood', 'Bedrooms', 'Moving date', 'Highest rent'],
};
const REQUIRED = ['Full name', 'E-mail', 'Postcode', 'Moving date'];

const nameOf = (label: string) => label.replace(/\W/g, '');

function FormPage() {
  const [missing, setMissing] = useState<string[]>();

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    setMissing(REQUIRED.filter((label) => !data.get(nameOf(label))));
  }

  return (
    <div className="kit application">
      <header className="bar">
        <h1 className="brand">Rental application</h1>
      </header>
      <AutoScrollContainer page className="sheet" role="main">
        <form className="card" onSubmit={submit}>
          {!!missing?.length && (
            <div className="summary" role="alert">
              {missing.map((label) => (
                <ScrollLink key={label} to={nameOf(label)}>
                  {label} is missing
                </ScrollLink>
              ))}
            </div>
          )}
          {Object.entries(GROUPS).map(([legend, labels]) => (
            <fieldset key={legend}>
              <legend>{legend}</legend>
              {labels.map((label) => (
                <Field
                  key={label}
                  name={nameOf(label)}
                  label={REQUIRED.includes(label) ? `${label} *` : label}
                  error={missing?.includes(label) ? 'Fill this in.' : undefined}
                />
              ))}
            </fieldset>
          ))}
          <div className="row actions">
            <span role="status">
              {missing?.length === 0 ? 'Sent. Thank you.' : '* is required'}
            </span>
            <button className="primary">Send application</button>
          </div>
        </form>
      </AutoScrollContainer>
    </div>
  );
}

export default {
  title: 'Guides/Long form/Errors',
  id: 'pages-long-form',
  parameters: withSource(source),
};
export const LongForm = { name: 'Errors', render: () => <FormPage /> };

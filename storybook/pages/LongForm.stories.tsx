import { useState } from 'react';
import { AutoScrollContainer } from 'react-scroll-kit';
import { Field } from '../shared/parts';
import './pages.css';

const GROUPS = {
  'About you': ['Full name', 'Preferred name', 'E-mail', 'Phone'],
  'Where you live': ['Street', 'Town', 'Postcode', 'Country'],
  'Your work': ['Employer', 'Job title', 'Years there', 'Monthly income'],
  'The home you want': ['Neighbourhood', 'Bedrooms', 'Moving date', 'Highest rent'],
};
const REQUIRED = ['Full name', 'E-mail', 'Postcode', 'Moving date'];

function FormPage() {
  const [isSent, setIsSent] = useState(false);
  return (
    <div className="kit">
      <div className="screen">
        <header className="bar">
          <h1>Rental application</h1>
        </header>
        <AutoScrollContainer className="sheet" role="main" marginTop={0.1} marginBottom={0.3}>
          <form
            className="card"
            onSubmit={(event) => {
              event.preventDefault();
              setIsSent(true);
            }}
          >
            {Object.entries(GROUPS).map(([legend, labels]) => (
              <fieldset key={legend}>
                <legend>{legend}</legend>
                {labels.map((label) => {
                  const required = REQUIRED.includes(label);
                  return (
                    <Field
                      key={label}
                      name={label.replace(/\W/g, '')}
                      label={required ? `${label} *` : label}
                      required={required}
                    />
                  );
                })}
              </fieldset>
            ))}
            <div className="row actions">
              <span role="status">{isSent ? 'Sent. Thank you.' : '* is required'}</span>
              <button className="primary">Send application</button>
            </div>
          </form>
        </AutoScrollContainer>
      </div>
    </div>
  );
}

export default { title: 'Guides/Long form/Errors', id: 'pages-long-form' };
export const LongForm = { name: 'Errors', render: () => <FormPage /> };

import { useForm } from 'react-hook-form';
import { AutoScrollContainer } from 'react-scroll-kit';
import { Field } from '../shared/parts';
import { withSource } from '../shared/withSource';
import source from './Checkout.stories.tsx?raw';
import './pages.css';

const STEPS: Record<string, [name: string, label: string, pattern: RegExp, hint: string][]> = {
  Contact: [
    ['email', 'E-mail', /.@./, 'Enter an address with an @ in it.'],
    ['phone', 'Phone', /\d{6}/, 'Enter at least six digits.'],
  ],
  Delivery: [
    ['name', 'Name', /\S/, 'Enter the name on the door.'],
    ['street', 'Street', /\S/, 'Enter a street and a number.'],
    ['town', 'Town', /\S/, 'Enter a town.'],
    ['postcode', 'Postcode', /\w{3}/, 'Enter a postcode.'],
  ],
  'Gift card': [
    ['code', 'Card code', /^\w{8}$/, 'The code has eight characters.'],
    ['pin', 'Card PIN', /^\d{4}$/, 'The PIN has four digits.'],
  ],
};

function CheckoutPage() {
  const { register, handleSubmit, formState } = useForm<Record<string, string>>();
  return (
    <div className="kit">
      <div className="screen">
        <header className="bar">
          <h1>Checkout</h1>
        </header>
        <AutoScrollContainer className="sheet" role="main" marginTop={0.1} marginBottom={0.2}>
          <form
            className="card"
            noValidate
            onSubmit={(event) => void handleSubmit(() => {})(event)}
          >
            {Object.entries(STEPS).map(([legend, fields]) => (
              <fieldset key={legend}>
                <legend>{legend}</legend>
                {fields.map(([name, label, value, message]) => (
                  <Field
                    key={name}
                    label={label}
                    error={formState.errors[name]?.message}
                    {...register(name, { required: message, pattern: { value, message } })}
                  />
                ))}
              </fieldset>
            ))}
            <div className="row actions">
              <strong role="status">
                {formState.isSubmitSuccessful ? 'Order placed' : 'Total $86.00'}
              </strong>
              <button className="primary">Place order</button>
            </div>
          </form>
        </AutoScrollContainer>
      </div>
    </div>
  );
}

export default {
  title: 'Guides/Long form/Checkout',
  id: 'pages-checkout',
  parameters: withSource(source),
};
export const Checkout = { name: 'Checkout', render: () => <CheckoutPage /> };

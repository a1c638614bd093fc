// An ordinary form, built from a plan, with or without the kit around it.
import '../browser/harness/fixture.tsx';
import { useFormik } from 'formik';
import { createContext, useActionState, useContext, useEffect, useState } from 'react';
import { useForm } from 'react-hook-form';
import { AutoScrollContainer } from '../../components/index.js';

const NEEDED = 'This is needed.';
const errorsOf = (required, values) =>
  Object.fromEntries(required.filter((name) => !values[name]).map((name) => [name, NEEDED]));
const valuesOf = (form) => Object.fromEntries(new FormData(form));

/** Each gives the props of the form and of a field, the errors, and a check with no submit. */
const STATES = {
  plain(required) {
    const [errors, setErrors] = useState({});
    const check = () => setErrors(errorsOf(required, valuesOf($('form'))));
    const onSubmit = (event) => (event.preventDefault(), check());
    return { form: { onSubmit }, field: (name) => ({ name }), errors, check };
  },
  'react-hook-form'(required) {
    const { register, handleSubmit, trigger, formState } = useForm();
    return {
      form: { onSubmit: handleSubmit(() => {}) },
      field: (name) => register(name, { required: NEEDED }),
      errors: Object.fromEntries(required.map((name) => [name, formState.errors[name]?.message])),
      check: () => trigger(),
    };
  },
  Formik(required) {
    const formik = useFormik({
      initialValues: Object.fromEntries(required.map((name) => [name, ''])),
      validate: (values) => errorsOf(required, values),
      onSubmit: async () => {},
    });
    const errorOf = (name) => [name, formik.touched[name] && formik.errors[name]];
    return {
      form: { action: '#', onSubmit: formik.handleSubmit },
      field: formik.getFieldProps,
      errors: Object.fromEntries(required.map(errorOf)),
      check: formik.submitForm,
    };
  },
  action(required) {
    const later = (value) => new Promise((done) => setTimeout(done, 150, value));
    const [errors, action] = useActionState((_, data) => {
      window.isPending = true;
      return later(errorsOf(required, Object.fromEntries(data)));
    }, {});
    useEffect(() => void (window.isPending = false), [errors]);
    const check = () => $('form').requestSubmit();
    return { form: { action }, field: (name) => ({ name }), errors, check };
  },
};

const State = createContext();
const count = (id) => (counts[id] = (counts[id] ?? 0) + 1);
const Button = ({ id, kind = 'button', onClick, ...props }) => (
  <button
    {...{ id, type: 'button', 'data-kind': kind, ...props }}
    onClick={() => (count(id), onClick?.())}
  />
);
const linesOf = (length) => Array.from({ length }, (_, n) => `alpha${n} beta${n} gamma${n}`);

function Text({ id, isRequired }) {
  const { field, errors } = useContext(State);
  return (
    <div className="field">
      <label htmlFor={id}>{id}</label>
      <input
        {...{ id, 'data-kind': 'text', 'aria-invalid': !!errors[id] }}
        {...(isRequired ? field(id) : { defaultValue: 'some words to select here' })}
      />
      {errors[id] && <p>{errors[id]}</p>}
    </div>
  );
}

const Choices = ({ id, size, type }) => (
  <fieldset>
    <legend>{id}</legend>
    {linesOf(size).map((text, n) => (
      <label key={n} id={`${id}-${n}-label`} data-kind="choice">
        <input id={`${id}-${n}`} type={type} name={id} data-kind="choice" /> {text}
      </label>
    ))}
  </fieldset>
);

const PARTS = {
  text: Text,
  area: ({ id, size }) => (
    <div className="field">
      <label htmlFor={id}>{id}</label>
      <textarea
        id={id}
        data-kind="lines"
        rows={size * 4}
        defaultValue={linesOf(size * 4 - 3).join('\n')}
      />
    </div>
  ),
  editor: ({ id, size }) => (
    <div
      id={id}
      data-kind="lines"
      contentEditable
      suppressContentEditableWarning
      children={linesOf(size * 4).map((text) => (
        <div key={text}>{text}</div>
      ))}
    />
  ),
  checkboxes: (props) => <Choices {...props} type="checkbox" />,
  radios: (props) => <Choices {...props} type="radio" />,
  stepper({ id }) {
    const [value, setValue] = useState(1);
    return (
      <div className="row">
        <input id={id} aria-label={id} readOnly value={value} aria-invalid={value > 2} />
        <Button id={`${id}-more`} onClick={() => setValue(value + 1)} children="+" />
      </div>
    );
  },
  tabs({ id }) {
    const [shown, show] = useState(0);
    return (
      <div>
        <div role="tablist" className="row">
          {[0, 1].map((n) => (
            <Button key={n} id={`${id}-${n}`} role="tab" onClick={() => show(n)} children={n} />
          ))}
        </div>
        <Text key={shown} id={`${id}-panel${shown}`} />
      </div>
    );
  },
  rows({ id }) {
    const [rows, setRows] = useState([0]);
    const add = () => setRows([...rows, counts[`${id}-add`]]);
    return (
      <div>
        {rows.map((row) => (
          <div key={row} className="row">
            <input id={`${id}-${row}`} aria-label="Row" data-kind="text" autoFocus={row > 0} />
            <Button
              id={`${id}-${row}-remove`}
              onClick={() => setRows(rows.filter((each) => each !== row))}
              children="Remove"
            />
          </div>
        ))}
        <Button id={`${id}-add`} onClick={add} children="Add" />
      </div>
    );
  },
  help({ id, size }) {
    const [isOpen, setIsOpen] = useState(false);
    return (
      <div className="field">
        <Button id={id} onClick={() => setIsOpen(!isOpen)} children="Help" />
        {isOpen && <div style={{ height: size * 30 }} />}
      </div>
    );
  },
};

function Form({ parts, state, bars }) {
  const value = STATES[state](parts.filter((part) => part.isRequired).map(({ id }) => id));
  return (
    <State value={value}>
      <form id="form" noValidate {...value.form}>
        <header className={bars.includes('top') ? 'bar' : ''}>
          <Button id="draft" kind="bar" children="Draft" />
        </header>
        {parts.map(({ part, ...props }) => {
          const Part = PARTS[part];
          return <Part key={props.id} {...props} />;
        })}
        <footer className={bars.includes('bottom') ? 'bar' : ''}>
          <Button id="preview" kind="bar" children="Preview" />
          <Button id="next" kind="next" onClick={value.check} children="Next" />
          <Button id="send" kind="send" type="submit" children="Send" />
        </footer>
      </form>
    </State>
  );
}

const PANE = { height: 480, margin: '60px 20px 0', overflow: 'auto' };
const Plain = ({ page, marginTop, marginBottom, children, ...props }) => (
  <div {...props}>
    <div>{children}</div>
  </div>
);

const LAYOUTS = {
  document: (Box, form) => <Box page>{form}</Box>,
  pane: (Box, form) => (
    <main id="scroller" style={PANE}>
      <Box page>{form}</Box>
    </main>
  ),
  dialog: (Box, form) => (
    <dialog ref={(dialog) => void (dialog?.open || dialog?.showModal())} style={{ width: 500 }}>
      <div id="scroller" style={{ height: 420, overflow: 'auto' }}>
        <Box page>{form}</Box>
      </div>
    </dialog>
  ),
  own: (Box, form) => (
    <Box id="scroller" marginTop={0} marginBottom={0} style={PANE} children={form} />
  ),
};

css(`* { box-sizing: border-box; font: 16px/20px monospace }
  header, footer { height: 56px; padding: 12px; background: #ddd }
  .bar { position: sticky; z-index: 1 } header.bar { top: 0 } footer.bar { bottom: 0 }
  .field, .row, fieldset, [contenteditable] { margin: 16px 8px }
  label, p, textarea, .field input { display: block; margin: 0; width: 320px }
  fieldset label { padding: 6px } input:not([type]), button { height: 32px }
  textarea, [contenteditable] { padding: 0; border: 0; background: #eef; white-space: pre }`);

window.counts = {};
window.showForm = ({ layout, ...plan }, hasKit) =>
  render(LAYOUTS[layout](hasKit ? AutoScrollContainer : Plain, <Form {...plan} />));

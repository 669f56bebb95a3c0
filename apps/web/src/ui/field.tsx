import { type ComponentProps, type ReactElement, type ReactNode, use, useId, useState } from 'react';
import { FieldErrors } from './form';

interface FieldProps extends ComponentProps<'input'> {
  name: string;
  label: string;
  hint?: string;
  /** Sits inside the input's right edge. */
  inset?: ReactNode;
}

export function Field({ label, hint, inset, ...input }: FieldProps): ReactElement {
  const id = useId();
  const error = use(FieldErrors)[input.name];
  const note = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="field-box">
        <input id={id} aria-invalid={!!error} aria-describedby={note && `${id}-note`} {...input} />
        {inset}
      </div>
      {note && (
        <p key={note} id={`${id}-note`} className={error ? 'field-error' : 'field-hint'} role={error && 'alert'}>
          {note}
        </p>
      )}
    </div>
  );
}

const asTyped = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };

/** Not `type="email"`, with which a browser rewrites an international domain as punycode. */
export function EmailField(props: Partial<FieldProps>): ReactElement {
  return (
    <Field name="email" label="Email" inputMode="email" autoComplete="username" required {...asTyped} {...props} />
  );
}

export function CodeField(props: Partial<FieldProps>): ReactElement {
  return <Field name="code" label="Code" autoComplete="one-time-code" required {...asTyped} {...props} />;
}

export function PasswordField(props: FieldProps & { autoComplete: 'current-password' | 'new-password' }): ReactElement {
  const [shown, setShown] = useState(false);
  const toggle = (
    <button type="button" className="field-inset" onClick={() => setShown(!shown)}>
      {shown ? 'Hide' : 'Show'}
      <span className="visually-hidden"> what you typed</span>
    </button>
  );
  return <Field type={shown ? 'text' : 'password'} required inset={toggle} {...asTyped} {...props} />;
}

/** Tells a password manager which account the form is about. */
export function AccountHint({ email }: { email: string }): ReactElement {
  return <input hidden readOnly name="username" autoComplete="username" value={email} />;
}

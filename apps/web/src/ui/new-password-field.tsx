import type { ReactElement } from 'react';
import { useSignInOptions } from '../sign-in-options';
import { PasswordField } from './field';

export function NewPasswordField({
  name = 'password',
  label = 'Password',
}: {
  name?: string;
  label?: string;
}): ReactElement {
  const length = useSignInOptions()?.passwordMinLength;
  const hint = `${length ? `At least ${length} characters. ` : ''}A few unrelated words work well.`;
  return <PasswordField name={name} label={label} autoComplete="new-password" hint={hint} />;
}

import { AuthError } from '@keyturn/client';
import { useMutation } from '@tanstack/react-query';
import { createContext, type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from './button';
import { Notice } from './notice';

export const FieldErrors = createContext<Record<string, string>>({});

export interface FormValues {
  text(name: string): string;
  list(name: string): string[];
}

interface FormProps {
  submit(values: FormValues): Promise<unknown>;
  action: string;
  look?: 'primary' | 'danger';
  /** Shown after a success. */
  done?: string;
  clearWhenDone?: boolean;
  /** Shown beside the submit button. */
  beside?: ReactNode;
  children?: ReactNode;
}

/** The server checks the input. Its messages appear at their fields, and the first of those takes the focus. */
export function Form({ submit, action, look, done, clearWhenDone, beside, children }: FormProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const [shownAtField, setShownAtField] = useState(true);
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: (data: FormData) =>
      submit({ text: (name) => String(data.get(name) ?? ''), list: (name) => data.getAll(name).map(String) }),
    onSuccess: () => clearWhenDone && form.current?.reset(),
  });

  useEffect(() => {
    const field = form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (error) field?.focus();
    setShownAtField(!error || !!field);
  }, [error]);

  return (
    <form
      ref={form}
      className="form"
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(new FormData(event.currentTarget));
      }}
    >
      {error && !shownAtField && <Notice tone="error">{error.message}</Notice>}
      {isSuccess && done && <Notice tone="success">{done}</Notice>}
      <FieldErrors value={(error instanceof AuthError && error.problem?.errors) || {}}>{children}</FieldErrors>
      <div className="actions">
        <Button type="submit" look={look} busy={isPending}>
          {action}
        </Button>
        {beside}
      </div>
    </form>
  );
}

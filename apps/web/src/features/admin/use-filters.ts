import { type ChangeEvent, useEffect, useState } from 'react';
import { useSearchParams } from 'react-router';

const TYPING_PAUSE_MS = 250;

interface Filters {
  /** What to ask the server for: the inputs as they stood when typing paused. */
  applied: Record<string, string>;
  bind(name: string): {
    name: string;
    value: string;
    onChange(event: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void;
  };
}

/** Filters live in the address, so a list can be linked to and survives going back. */
export function useFilters(): Filters {
  const [params, setParams] = useSearchParams();
  const [typed, setTyped] = useState<Record<string, string>>();
  const applied = Object.fromEntries(params);

  const wanted = typed && new URLSearchParams(Object.entries(typed).filter(([, value]) => value)).toString();
  const isApplied = wanted === params.toString();

  useEffect(() => {
    if (wanted === undefined) return;
    if (isApplied) return setTyped(undefined);
    const timer = setTimeout(() => setParams(wanted, { replace: true }), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [wanted, isApplied, setParams]);

  const shown = typed ?? applied;
  return {
    applied,
    bind: (name) => ({
      name,
      value: shown[name] ?? '',
      onChange: ({ target }) => setTyped({ ...shown, [name]: target.value }),
    }),
  };
}

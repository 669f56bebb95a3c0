import type { SignInOptions } from '@keyturn/common';
import { useQuery } from '@tanstack/react-query';
import { signIn } from './auth';

export function useSignInOptions(): SignInOptions | undefined {
  return useQuery({ queryKey: ['sign-in-options'], queryFn: signIn.options }).data;
}

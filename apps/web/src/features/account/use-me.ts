import type { User } from '@keyturn/client';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { account } from '../../auth';

export function useMe(): UseQueryResult<User> {
  return useQuery({ queryKey: ['me'], queryFn: account.me });
}

import { adminApi } from '@keyturn/client/api';
import type { Role } from '@keyturn/common';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { auth } from '../../auth';
import { useCan } from '../../permissions';

export const admin = adminApi(auth);

export function useRoles(): UseQueryResult<Role[]> {
  const enabled = useCan()('roles:read');
  return useQuery({ queryKey: ['roles'], queryFn: async () => (await admin.roles()).items, enabled });
}

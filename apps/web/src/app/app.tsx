import { AuthError } from '@keyturn/client';
import { AuthProvider, PerUser } from '@keyturn/client/react';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { BrowserRouter } from 'react-router';
import { auth } from '../auth';
import { AppRoutes } from './routes';

function createQueryClient(): QueryClient {
  const isOutage = (error: Error): boolean => error instanceof AuthError && error.code === 'unavailable';
  return new QueryClient({
    defaultOptions: {
      queries: { retry: (failures, error) => failures < 3 && isOutage(error) },
      // A form says at once that it is offline, and its passwords do not linger in the cache.
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  });
}

export function App(): ReactElement {
  return (
    <AuthProvider client={auth}>
      <BrowserRouter>
        <PerUser create={createQueryClient}>
          {(queries) => (
            <QueryClientProvider client={queries}>
              <AppRoutes />
            </QueryClientProvider>
          )}
        </PerUser>
      </BrowserRouter>
    </AuthProvider>
  );
}

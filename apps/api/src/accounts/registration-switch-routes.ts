import { registrationSchema, signInOptionsSchema } from '@keyturn/common/internal';
import { actorOf, needs } from '../access/guard.js';
import type { Api } from '../platform/http/api.js';
import type { Services } from '../services.js';
import { isRegistrationOpen, setRegistration } from './registration-switch.js';

export function registrationSwitchRoutes(app: Api, services: Services): void {
  app.get(
    '/api/auth/options',
    {
      config: { access: 'public', quiet: true },
      schema: {
        tags: ['Sessions'],
        summary: 'What a sign-in page needs to know',
        response: { 200: signInOptionsSchema },
      },
    },
    async () => ({
      registrationOpen: await isRegistrationOpen(services),
      passwordMinLength: services.config.PASSWORD_MIN_LENGTH,
    }),
  );

  app.put(
    '/api/admin/registration',
    {
      config: needs('registration:write'),
      schema: {
        tags: ['Users'],
        summary: 'Open or close registration',
        body: registrationSchema,
        response: { 200: registrationSchema },
      },
    },
    async (request) => {
      await setRegistration(services, actorOf(request), request.body.open);
      return request.body;
    },
  );
}

import { type Actor, record } from '../audit/record.js';
import { ApiError } from '../platform/http/api-error.js';
import type { Services } from '../services.js';

export async function isRegistrationOpen({ config, db }: Services): Promise<boolean> {
  return config.REGISTRATION === 'open' && (await db.installation.count({ where: { registrationOpen: true } })) > 0;
}

export async function setRegistration({ config, db, clock }: Services, actor: Actor, open: boolean): Promise<void> {
  if (open && config.REGISTRATION === 'closed') {
    throw new ApiError('conflict', "The server's REGISTRATION setting keeps registration closed.");
  }
  await db.$transaction(async (tx) => {
    await tx.installation.updateMany({ data: { registrationOpen: open } });
    await record(tx, clock, { action: 'settings.changed', actor, details: { registration: open ? 'open' : 'closed' } });
  });
}

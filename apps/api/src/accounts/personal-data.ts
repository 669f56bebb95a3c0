import type { PersonalData } from '@keyturn/common';
import type { SignedInActor } from '../access/guard.js';
import { listSecurityEvents } from '../audit/read-events.js';
import { record } from '../audit/record.js';
import { listSecondFactors } from '../second-factor/factors.js';
import type { Services } from '../services.js';
import { listDevices } from '../sessions/devices.js';
import { readUser } from '../user-admin/user-record.js';
import { confirmPassword } from './confirm-password.js';

/** The newest of each list. Strangers' failed sign-ins must not be able to make the reply endless. */
const NEWEST = { limit: 10_000 };

export async function exportPersonalData(
  services: Services,
  actor: SignedInActor,
  password: string,
): Promise<PersonalData> {
  const { id } = await confirmPassword(services, actor, 'password', password);
  await record(services.db, services.clock, { action: 'user.exported', actor, subjectId: id });
  return {
    user: await readUser(services.db, id),
    secondFactors: await listSecondFactors(services, actor),
    sessions: (await listDevices(services, id, actor.sessionId, NEWEST)).items,
    events: (await listSecurityEvents(services.db, id, NEWEST)).items,
  };
}

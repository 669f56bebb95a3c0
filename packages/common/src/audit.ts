import { z } from 'zod';

export const auditActionSchema = z.enum([
  'user.created',
  'user.updated',
  'user.roles_changed',
  'user.disabled',
  'user.enabled',
  'user.deleted',
  'user.exported',
  'login.succeeded',
  'login.failed',
  'password.changed',
  'password.refused',
  'session.ended',
  'session.token_reused',
  'role.saved',
  'role.deleted',
  'key.created',
  'key.withdrawn',
  'service_key.created',
  'service_key.revoked',
  'settings.changed',
  'audit.exported',
]);
/** Later releases may add actions. */
export type AuditAction = z.infer<typeof auditActionSchema>;

import { expect } from 'vitest';
import { closedAfterTest, testApp } from './fixtures.js';
import { startSmtp } from './smtp.js';

export async function appWithMail(settings = {}) {
  const smtp = closedAfterTest(await startSmtp());
  const api = await testApp({ SMTP_URL: smtp.url, ...settings });
  const allSent = () => expect.poll(() => api.db.mail.count()).toBe(0);

  async function resetToken(email) {
    await api.post('/api/auth/forgot-password', { email });
    return (await smtp.take(email, 'Reset your password')).token;
  }
  return {
    ...api,
    smtp,
    allSent,
    resetToken,
    reset: (token, password) => api.post('/api/auth/reset-password', { token, password }),
  };
}

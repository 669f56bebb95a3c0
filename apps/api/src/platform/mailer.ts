import { randomUUID } from 'node:crypto';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Config } from './config/config.js';

export interface Message {
  to: string;
  subject: string;
  text: string;
  html: string;
  link?: string;
}

/** Resolves once the message is someone else's responsibility. */
export type Mailer = (message: Message) => Promise<void>;

/** The address does not exist, as opposed to a fault or a policy that someone may yet put right. */
export function isUndeliverable(error: unknown): boolean {
  const {
    command,
    responseCode = 0,
    response = '',
  } = error as { command?: string; responseCode?: number; response?: string };
  return command === 'RCPT TO' && responseCode >= 550 && !/5\.7\.|relay|auth/i.test(response);
}

function withSafeDefaults(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  // Without requireTLS, anyone on the path could strip STARTTLS and read the password.
  const requireTLS = !!url.password && !['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  const defaults = {
    dnsTimeout: 5000,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
    requireTLS,
  };
  for (const [name, value] of Object.entries(defaults))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return url.href;
}

/** Sends over SMTP_URL. Without it, writes `.eml` files to `outbox` and prints each link. */
export function createMailer(config: Config, outbox: string, print: (text: string) => void): Mailer {
  const from = config.MAIL_FROM ?? {
    name: config.PRODUCT_NAME,
    address: `no-reply@${new URL(config.PUBLIC_URL).hostname}`,
  };

  return async ({ to, link, ...content }) => {
    const { createTransport } = await import('nodemailer');
    // As an object, so that the address is never parsed as a list.
    const mail = { ...content, from, to: { name: '', address: to }, headers: { 'Auto-Submitted': 'auto-generated' } };
    if (config.SMTP_URL) {
      await createTransport(withSafeDefaults(config.SMTP_URL)).sendMail(mail);
      return;
    }
    const { message } = await createTransport({ streamTransport: true, buffer: true, newline: 'windows' }).sendMail(
      mail,
    );
    const path = join(outbox, `${new Date().toISOString().replaceAll(':', '-')}-${randomUUID().slice(0, 8)}`);
    await mkdir(outbox, { recursive: true, mode: 0o700 });
    await writeFile(`${path}.part`, message, { mode: 0o600 });
    await rename(`${path}.part`, `${path}.eml`);
    if (link) print(`Mail to ${to}, "${content.subject}":\n${link}`);
  };
}

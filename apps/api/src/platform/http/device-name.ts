import Bowser from 'bowser';

/** "Firefox on Windows". For anything that is no browser, the name that it gives itself. */
export function deviceName(userAgent: string | null): string | null {
  if (!userAgent?.trim()) return null;
  if (!userAgent.startsWith('Mozilla/')) return userAgent.split(/[/ ]/, 1)[0]?.slice(0, 40) || null;
  const { browser, os } = Bowser.parse(userAgent.replace('HeadlessChrome', 'Chrome'));
  const name = browser.name?.slice(0, 40) || 'A browser';
  return os.name ? `${name} on ${os.name}` : name;
}

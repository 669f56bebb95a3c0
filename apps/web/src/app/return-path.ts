export const HOME = '/account';

/** Where to go after signing in: `next`, if it stays on this origin. */
export function returnPath(search: string): string {
  // nginx cannot encode a value, so an unencoded one runs to the end of the query.
  const next = /[?&]next=(\/.*)/.exec(search)?.[1] ?? new URLSearchParams(search).get('next');
  try {
    const { origin, pathname, search, hash } = new URL(next || HOME, location.origin);
    // A path that starts with two slashes would be read as another host.
    return origin === location.origin && /^\/(?!\/)/.test(pathname) ? pathname + search + hash : HOME;
  } catch {
    return HOME;
  }
}

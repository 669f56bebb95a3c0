/** `path` with the values that are set as its query. */
export function withQuery(path: string, values: object = {}): string {
  const query = new URLSearchParams(
    Object.entries(values).filter(([, value]) => value !== undefined && value !== ''),
  ).toString();
  return query ? `${path}?${query}` : path;
}

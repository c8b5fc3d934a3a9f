/** The fields that have a value, and the format's own object where printing and JSON do not find it. */
export function resultOf<Result extends { readonly raw: unknown }>(
  fields: Omit<Result, 'raw'>,
  raw: Result['raw'],
): Result {
  const result: Record<string, unknown> = {};
  for (const key in fields) {
    const value = (fields as Record<string, unknown>)[key];
    if (value !== undefined && value !== '') result[key] = value;
  }
  return Object.defineProperty(result, 'raw', { value: raw }) as Result;
}

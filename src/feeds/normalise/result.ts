/** The fields that have a value. */
export function present<Fields extends object>(fields: Fields): Fields {
  const result = {} as Fields;
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined && value !== '') result[key] = value;
  }
  return result;
}

/** The fields that have a value, and the format's own object where printing and JSON do not find it. */
export function resultOf<Result extends { readonly raw: unknown }>(
  fields: Omit<Result, 'raw'>,
  raw: Result['raw'],
): Result {
  return Object.defineProperty(present(fields), 'raw', { value: raw }) as Result;
}

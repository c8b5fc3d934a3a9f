// Nearly every field of a feed is optional when it is read. What a format requires is checked when it is written.
export const optional = { optional: true } as const;

/** For what only older or irregular feeds have, and a valid one must not. */
export const readOnly = { optional: true, readOnly: true } as const;

/** For text that may hold HTML, which some feeds forget to escape. */
export const html = { optional: true, content: 'html' } as const;

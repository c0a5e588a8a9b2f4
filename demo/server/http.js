const MOST_BODY_BYTES = 16_384;

export class HttpError extends Error {
  constructor(status, message, headers) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function json(value) {
  return { type: 'application/json', body: JSON.stringify(value) };
}

/** Reads a whole number from the query. With no `fallback` it is required. */
export function integer(query, name, min, max, fallback) {
  const text = query.get(name);
  if (text === null && fallback !== undefined) return fallback;
  const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= min && value <= max) return value;
  throw new HttpError(400, `"${name}" must be a whole number from ${min} to ${max}.`);
}

export async function readJson(request) {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type']))
    throw new HttpError(415, 'Send the body as application/json.');

  const chunks = [];
  let size = 0;
  let value;
  try {
    // Read to the end even when too long: a client that is cut off would miss the reason.
    for await (const chunk of request) {
      size += chunk.length;
      if (size <= MOST_BODY_BYTES) chunks.push(chunk);
    }
    if (size <= MOST_BODY_BYTES) value = JSON.parse(Buffer.concat(chunks));
  } catch {
    throw new HttpError(400, 'The body is not valid JSON.');
  }
  if (size > MOST_BODY_BYTES)
    throw new HttpError(413, `The body must be at most ${MOST_BODY_BYTES} bytes.`);
  return value;
}

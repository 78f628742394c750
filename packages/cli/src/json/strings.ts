const ESCAPE = /\\ud[89ab]..\\ud[c-f]..|\\u....|\\./gi;

/** The JSON text of a string, with the escapes that `model` uses: Python writes `\u00e9`, PHP `\/` and Go `\u0026`. */
export function spelledLike(model: string, string: string): string {
  const text = JSON.stringify(string);
  if (!model.startsWith('"') || !model.includes('\\')) return text;
  const escapes = new Map<string, string>();
  for (const [spelling] of model.matchAll(ESCAPE)) escapes.set(JSON.parse(`"${spelling}"`), spelling);
  const body = text.slice(1, -1).replace(/\\u....|\\.|./gsu, (part) => {
    return escapes.get(part.startsWith('\\') ? JSON.parse(`"${part}"`) : part) ?? part;
  });
  return `"${body}"`;
}

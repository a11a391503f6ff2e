import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';

/** Monaco writes style attributes and elements, so styles may be inline. Scripts may not. */
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; worker-src 'self'; connect-src 'self'; font-src 'self'; " +
    "img-src 'self' data:; style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; " +
    "frame-ancestors 'none'",
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** The built renderer has this shape and no other, which also keeps a path from leading out of its folder. */
const BUILT_FILE = /^(index\.html|assets\/\w[\w.-]*)$/;

/** A file of the built renderer, as both hosts serve it. */
export async function pageResponse(folder: string, path: string): Promise<Response> {
  const name = path || 'index.html';
  const bytes = BUILT_FILE.test(name) ? await readFile(join(folder, name)).catch(() => undefined) : undefined;
  if (!bytes) return new Response(null, { status: 404 });
  return new Response(bytes, {
    headers: { ...HEADERS, 'Content-Type': getMimeType(name) ?? 'application/octet-stream' },
  });
}

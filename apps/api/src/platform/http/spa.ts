import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import escapeHtml from 'escape-html';
import { productFiles } from '../product-files.js';
import type { Api } from './api.js';
import { ApiError } from './api-error.js';

const NOT_A_PAGE = /^\/(api|assets|\.well-known|metrics)(\/|\?|$)/;

/** The SPA takes the product's name from the title, and so needs no request before it can show it. */
function readPage(productName: string): string | undefined {
  const path = join(productFiles.spa, 'index.html');
  if (!existsSync(path)) return undefined;
  return readFileSync(path, 'utf8').replace(/<title>.*<\/title>/, () => `<title>${escapeHtml(productName)}</title>`);
}

export async function serveSpa(app: Api, productName: string): Promise<void> {
  await app.register(fastifyStatic, {
    root: productFiles.spa,
    // A route for each built file, and so none for anything else.
    wildcard: false,
    globIgnore: ['index.html'],
    cacheControl: false,
    suppressWarning: true,
    setHeaders(reply, path) {
      const hasHashedName = path.startsWith(`${productFiles.spa}${sep}assets${sep}`);
      reply.header('cache-control', hasHashedName ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  const page = readPage(productName);
  app.setNotFoundHandler((request, reply) => {
    const isPage = ['GET', 'HEAD'].includes(request.method) && !NOT_A_PAGE.test(request.url);
    if (isPage && page) return reply.type('text/html; charset=utf-8').send(page);
    throw new ApiError('not_found', 'There is no such route. /api/docs lists them.');
  });
}

import { sep } from 'node:path';
import fastifyStatic from '@fastify/static';
import { productFiles } from '../product-files.js';
import type { Api } from './api.js';
import { ApiError } from './api-error.js';

const NOT_A_PAGE = /^\/(api|assets|\.well-known|metrics)(\/|\?|$)/;

export async function serveSpa(app: Api): Promise<void> {
  await app.register(fastifyStatic, {
    root: productFiles.spa,
    // A route for each built file, and so none for anything else.
    wildcard: false,
    cacheControl: false,
    suppressWarning: true,
    setHeaders(reply, path) {
      const hasHashedName = path.startsWith(`${productFiles.spa}${sep}assets${sep}`);
      reply.header('cache-control', hasHashedName ? 'public, max-age=31536000, immutable' : 'no-cache');
    },
  });

  app.setNotFoundHandler((request, reply) => {
    const isPage = ['GET', 'HEAD'].includes(request.method) && !NOT_A_PAGE.test(request.url);
    if (isPage && app.hasRoute({ method: 'GET', url: '/index.html' })) return reply.sendFile('index.html');
    throw new ApiError('not_found', 'There is no such route. /api/docs lists them.');
  });
}

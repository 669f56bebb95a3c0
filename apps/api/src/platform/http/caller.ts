import { isIP } from 'node:net';
import type { FastifyRequest } from 'fastify';

/** Where a request came from. Both are null for a command on the terminal. */
export interface Caller {
  address: string | null;
  userAgent: string | null;
}

export const terminal: Caller = { address: null, userAgent: null };

export function callerOf(request: FastifyRequest): Caller {
  // Some proxies forward the port as well, and a forwarded value may be no address at all.
  const forwarded = request.ip?.replace(/^\[(.+)\](:\d+)?$/, '$1').replace(/^([\d.]+):\d+$/, '$1');
  const address = forwarded && isIP(forwarded) ? forwarded : request.socket.remoteAddress;
  return {
    address: address?.replace(/^::ffff:(?=\d+\.)/i, '') ?? null,
    userAgent: request.headers['user-agent']?.slice(0, 512) ?? null,
  };
}

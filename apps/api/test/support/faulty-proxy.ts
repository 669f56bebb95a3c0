import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * An HTTP proxy on loopback. Set `fault` to a function of the call that returns nothing, or one of:
 * - `{ lose: 'request' }`, or `{ lose: 'reply' }` after the server has acted
 * - `{ hold: promise }`: the server acts, and its reply waits for the promise
 * - `{ answer: { status, headers, body } }`: the server is not asked
 */
export async function startProxy(target) {
  const proxy = { target, fault: (_call) => undefined, calls: [] };

  async function relay(incoming, outgoing) {
    const { method, headers, url: path } = incoming;
    const call = {
      method,
      path,
      headers,
      body: await buffer(incoming),
      isRefresh: method === 'POST' && path === '/api/auth/refresh',
    };
    proxy.calls.push(call);
    const { lose, hold, answer } = proxy.fault(call) ?? {};
    // Browsers silently repeat a request that fails on a kept-alive connection.
    outgoing.setHeader('connection', 'close');
    if (answer) return outgoing.writeHead(answer.status, answer.headers).end(answer.body);
    if (lose === 'request') return outgoing.destroy();

    const forwarded = request(new URL(path, proxy.target), { method, headers, agent: false });
    const [reply] = await once(forwarded.end(call.body), 'response');
    call.status = reply.statusCode;
    outgoing.once('close', () => reply.destroy());
    await hold;
    if (lose === 'reply') return outgoing.destroy();
    outgoing.writeHead(reply.statusCode, { ...reply.headers, connection: 'close' });
    reply.on('error', () => outgoing.destroy()).pipe(outgoing);
  }

  const server = createServer((incoming, outgoing) => relay(incoming, outgoing).catch(() => outgoing.destroy()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(proxy, {
    url: `http://127.0.0.1:${server.address().port}`,
    refreshes: () => proxy.calls.filter((call) => call.isRefresh),
    /** Holds the reply to the next matching call. `acted` resolves once the server has answered it. */
    holdNext(matches = (call) => call.isRefresh) {
      let release = () => {};
      const hold = new Promise((resolve) => {
        release = () => resolve(undefined);
      });
      let held = null;
      proxy.fault = (call) => {
        if (held || !matches(call)) return undefined;
        held = call;
        return { hold };
      };
      return { release, hasActed: () => held?.status !== undefined };
    },
    close() {
      server.close().closeAllConnections();
    },
  });
}

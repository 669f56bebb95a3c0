import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

/** Stands between a client and the server at `targetUrl`, so that a test can cut or silence the line. */
export async function startRelay(targetUrl: string) {
  const url = new URL(targetUrl);
  const { hostname, port } = url;
  const sockets = new Set<Socket>();
  const silenced = new WeakSet();
  let isCut = false;

  const server = createServer((near) => {
    if (isCut) return near.destroy();
    const far = connect(Number(port), hostname);
    for (const [socket, other] of [
      [near, far],
      [far, near],
    ] as const) {
      sockets.add(socket);
      socket
        .on('error', () => {})
        .on('close', () => silenced.has(socket) || (sockets.delete(socket) && other.destroy()));
      socket.pipe(other);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = `${(server.address() as AddressInfo).port}`;

  function cut() {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  return {
    url: url.href,
    cut,
    mend() {
      isCut = false;
    },
    /** The open connections stay open and carry nothing, not even the news that one end has closed. */
    silence() {
      for (const socket of sockets) silenced.add(socket.unpipe().resume());
    },
    close() {
      cut();
      server.close();
    },
  };
}

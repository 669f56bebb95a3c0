import { createServer } from 'node:net';

// Does no HTTP work at all, to find the most that the load generator can do.
const { port, claims } = JSON.parse(process.argv[2]);
const body = JSON.stringify(claims);
const reply = Buffer.from(`HTTP/1.1 200 OK\r\ncontent-length: ${body.length}\r\n\r\n${body}`);
createServer({ noDelay: true }, (socket) => socket.on('data', () => socket.write(reply)).on('error', () => {})).listen(
  port,
  '127.0.0.1',
  () => process.send({}),
);

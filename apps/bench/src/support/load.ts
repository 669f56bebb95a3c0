import { connect } from 'node:net';

// A closed-loop HTTP/1.1 load generator on bare sockets. General ones cannot both check every reply and carry a
// refresh token from one reply to the next request.

export function httpRequest(method, path, headers = {}, json = undefined) {
  const body = json === undefined ? '' : JSON.stringify(json);
  const all = {
    host: '127.0.0.1',
    ...headers,
    ...(body && { 'content-type': 'application/json', 'content-length': body.length }),
  };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return Buffer.from(`${method} ${path} HTTP/1.1\r\n${lines.join('')}\r\n${body}`, 'latin1');
}

/** Where the body starts, once the whole reply has arrived. */
function bodyStartIfWhole(text) {
  const start = text.indexOf('\r\n\r\n') + 4;
  if (start < 4) return 0;
  const length = /content-length: (\d+)/i.exec(text)?.[1];
  const isWhole = length
    ? text.length >= start + Number(length)
    : text.startsWith('204', 9) || text.endsWith('0\r\n\r\n');
  return isWhole ? start : 0;
}

export function percentile(values, share) {
  const sorted = Float64Array.from(values).sort();
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))];
}

/**
 * `next()` gives `{ bytes, check(status, body) }`, or nothing to stop. One wrong reply fails the run.
 * `generatorLoad` is the share of one core that this process used.
 */
export async function load({ port, next, seconds, connections = 32 }) {
  const latencies = [];
  const [startedAt, cpuBefore] = [performance.now(), process.cpuUsage()];
  const endsAt = startedAt + seconds * 1000;
  const buffer = Buffer.allocUnsafe(65_536);

  function runConnection(resolve, reject) {
    let [text, call, sentAt] = ['', null, 0];
    function send() {
      sentAt = performance.now();
      call = sentAt < endsAt && next();
      if (call) socket.write(call.bytes);
      else resolve(socket.destroy());
    }
    function receive(size) {
      text += buffer.latin1Slice(0, size);
      const start = bodyStartIfWhole(text);
      if (!start) return;
      latencies.push(performance.now() - sentAt);
      if (!call.check(Number(text.slice(9, 12)), text.slice(start)))
        return socket.destroy(new Error(`Wrong reply: ${text.slice(0, 12)} ${text.slice(start, start + 300)}`));
      text = '';
      send();
    }
    const socket = connect(
      { host: '127.0.0.1', port: Number(port), noDelay: true, onread: { buffer, callback: receive } },
      send,
    );
    socket.setTimeout(60_000, () => socket.destroy(new Error('No reply')));
    socket.on('error', reject).on('close', () => reject(new Error('The server closed the connection')));
  }

  await Promise.all(Array.from({ length: connections }, () => new Promise(runConnection)));
  const elapsed = performance.now() - startedAt;
  const { user, system } = process.cpuUsage(cpuBefore);
  return {
    perSecond: (latencies.length * 1000) / elapsed,
    p50: percentile(latencies, 0.5),
    p99: percentile(latencies, 0.99),
    generatorLoad: (user + system) / 1000 / elapsed,
  };
}

/** Goes round the calls for as long as it is asked. */
export function cycle(calls) {
  let index = 0;
  return () => calls[index++ % calls.length];
}

const WARM_UP_SECONDS = 2.5;

/** A warm-up, then rounds in which every contender takes a turn, so that a slow minute hits them all alike. */
export async function interleave(contenders, { rounds = 15, seconds = 0.4 } = {}) {
  const runs = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const length = round > 0 ? seconds : WARM_UP_SECONDS;
      const result = await (typeof run === 'function' ? run(length) : load({ ...run, seconds: length }));
      if (round > 0) runs[name].push(result);
    }
  }
  const summarise = (results) => {
    const median = (field) =>
      percentile(
        results.map((result) => result[field]),
        0.5,
      );
    const rates = results.map((result) => result.perSecond);
    return {
      perSecond: median('perSecond'),
      lowest: Math.min(...rates),
      highest: Math.max(...rates),
      p50: median('p50'),
      p99: median('p99'),
      generatorLoad: median('generatorLoad'),
    };
  };
  return Object.fromEntries(Object.entries(runs).map(([name, results]) => [name, summarise(results)]));
}

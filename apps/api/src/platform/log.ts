import { type DestinationStream, type Logger, pino } from 'pino';
import { codeOf, summaryOf } from './errors.js';

export type { Logger };

// Errors carry query values and connection strings in their own fields, so only these parts are logged.
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: summaryOf(error) };
  const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at '));
  return { type: error.name, code: codeOf(error), message: summaryOf(error), stack: frames?.join('\n') };
}

export function createLog(level: string, destination: DestinationStream): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}

/** Readable lines on a terminal, JSON anywhere else. */
export async function logDestination(stream: NodeJS.WriteStream): Promise<DestinationStream> {
  if (!stream.isTTY) return stream;
  const { default: pretty } = await import('pino-pretty');
  return pretty({
    destination: stream,
    singleLine: true,
    translateTime: 'SYS:HH:MM:ss',
    ignore: 'pid,hostname,method,path,status',
  });
}

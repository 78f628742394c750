import { logRecord, SECRET_PATHS } from '../log-record';
import { type Job, ours, peer } from './job';

/** One record takes a few microseconds, which is too short to time. */
const RECORDS = 200;

const eachOf =
  (toLine: (record: unknown) => unknown) =>
  (records: unknown): unknown[] =>
    (records as unknown[]).map((record) => toLine(record));

export const redact: Job = {
  name: 'redact',
  task: `Mask the secrets in ${RECORDS} log records and write each as JSON. @pinojs/redact is told their three paths; ours searches every key and string.`,
  speedUp: 1 / 3,
  prepare: () => Array.from({ length: RECORDS }, logRecord),
  contenders: [
    ours(({ redact }) => {
      const safe = redact();
      return eachOf((record) => JSON.stringify(safe.visit(record)));
    }),
    peer('@pinojs/redact', async () => {
      const { default: createRedactor } = await import('@pinojs/redact');
      return eachOf(createRedactor({ paths: SECRET_PATHS, censor: '***', serialize: JSON.stringify }));
    }),
  ],
};

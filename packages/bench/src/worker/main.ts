import type { Outcome } from './protocol';
import { runTrial } from './trial';

const outcome = await runTrial(JSON.parse(process.argv[2] as string)).catch(
  (error: unknown): Outcome => ({ status: 'failed', reason: String(error) }),
);
console.log(JSON.stringify(outcome));

#!/usr/bin/env node
import { heedSignals } from './io/signals';
import { run } from './run';

run(process.argv.slice(2)).then(async (code) => {
  await heedSignals();
  process.exitCode = code;
});

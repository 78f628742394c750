import { readFileSync, writeFileSync } from 'node:fs';
import { type Options, parseOptions, USAGE } from './options';
import { renderChart } from './report/chart';
import { renderReport } from './report/markdown';
import { CHART_FILE, withReport } from './report/page';
import { contestsOf, failuresOf, runSuites } from './suites';

const PAGE = new URL('../../../docs/performance.md', import.meta.url);

function benchmark(options: Options): void {
  const results = runSuites(options);
  if (options.json) writeFileSync(options.json, JSON.stringify(results, null, 2));
  const trials = contestsOf(results).flatMap(({ entries }) => entries).length;
  if (trials === 0 && !results.command) throw new Error('The filters leave nothing to run.');

  // A smoke run renders everything too, so that the reporting cannot rot.
  const report = renderReport(results);
  const chart = renderChart(results.speed);
  const page = withReport(readFileSync(PAGE, 'utf8'), report);
  if (!options.smoke) console.log(report);

  const failures = failuresOf(results);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  if (options.smoke) console.log(`${trials} trials ran, and the contenders agree.`);
  if (options.write) {
    writeFileSync(PAGE, page);
    writeFileSync(new URL(CHART_FILE, PAGE), chart);
  }
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else benchmark(options);
} catch (error) {
  console.error(`${(error as Error).message}\nFor the options, run with --help.`);
  process.exitCode = 1;
}

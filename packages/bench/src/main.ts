import { readFileSync, writeFileSync } from 'node:fs';
import { type Options, parseOptions, USAGE } from './options';
import { renderChart } from './report/chart';
import { renderReport } from './report/markdown';
import { CHART_FILE, withHeadlines, withSummary } from './report/page';
import { contestsOf, failuresOf, type Results, runSuites } from './suites';

const PAGE = new URL('../../../docs/performance.md', import.meta.url);
const README = new URL('../../../README.md', import.meta.url);

function benchmark(options: Options): void {
  const results: Results = options.from ? JSON.parse(readFileSync(options.from, 'utf8')) : runSuites(options);
  if (options.json) writeFileSync(options.json, JSON.stringify(results, null, 2));
  if (options.write && !results.full)
    throw new Error(`--write needs a full run, and ${options.from} does not hold one.`);
  const trials = contestsOf(results).flatMap(({ entries }) => entries).length;
  if (trials === 0 && !results.command) throw new Error('The filters leave nothing to run.');

  // A smoke run renders everything too, so that the reporting cannot rot.
  const report = renderReport(results);
  if (!options.smoke) console.log(report);
  const files = options.write || options.smoke ? renderFiles(results) : [];

  const failures = failuresOf(results);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  if (options.smoke) console.log(`${trials} trials ran, and the contenders agree.`);
  if (options.write) for (const [file, text] of files) writeFileSync(file, text);
}

function renderFiles(results: Results): [file: URL, text: string][] {
  return [
    [PAGE, withSummary(readFileSync(PAGE, 'utf8'), results)],
    [new URL(CHART_FILE, PAGE), renderChart(results.speed)],
    [README, withHeadlines(readFileSync(README, 'utf8'), results)],
  ];
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options.help) console.log(USAGE);
  else benchmark(options);
} catch (error) {
  console.error(`${(error as Error).message}\nFor the options, run with --help.`);
  process.exitCode = 1;
}

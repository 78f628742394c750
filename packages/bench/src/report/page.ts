import { HEADLINES } from '../jobs';
import type { Results } from '../suites';
import { renderRatios, renderSummary } from './summary';

const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';
const SPEED_TABLE = /(?<=^## Speed\n(?:(?![|#]).*\n)*)\|.*(?:\n\|.*)*/m;

export const CHART_FILE = 'performance.svg';

/** The page with a new summary between its markers. */
export function withSummary(page: string, results: Results): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs the comments ${START} and ${END}, in that order.`);
  const chart = `![The time of each contender, job by job, as a multiple of data-visitor's](${CHART_FILE})`;
  return [page.slice(0, start + START.length), chart, renderSummary(results), page.slice(end)].join('\n\n');
}

/** The README with a new table in its section on speed. */
export function withHeadlines(readme: string, { speed }: Results): string {
  if (!SPEED_TABLE.test(readme)) throw new Error('The README needs a table under the heading "## Speed".');
  return readme.replace(SPEED_TABLE, () => renderRatios(HEADLINES, speed));
}

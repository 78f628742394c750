const START = '<!-- bench:start -->';
const END = '<!-- bench:end -->';

export const CHART_FILE = 'performance.svg';

/** The page with a new report between its markers. */
export function withReport(page: string, report: string): string {
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`The page needs the comments ${START} and ${END}, in that order.`);
  const chart = `![The time of each contender, job by job, as a multiple of data-visitor's](${CHART_FILE})`;
  return [page.slice(0, start + START.length), chart, report, page.slice(end)].join('\n\n');
}

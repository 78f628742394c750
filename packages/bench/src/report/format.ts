import type { Outcome } from '../worker/protocol';

const threeDigits = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const formatMs = (ms: number): string => `${threeDigits(ms)} ms`;

export const formatRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export function formatOutcome(outcome: Outcome): string {
  if (outcome.status === 'failed') return 'failed';
  if (outcome.status === 'capped') return `over ${formatMs(outcome.ms)}, stopped`;
  return `${formatMs(outcome.ms)}${outcome.samples === 1 ? ', one run' : ''}${outcome.differs ? ' †' : ''}`;
}

/** A Markdown table, padded so that it also reads well in a terminal. */
export function formatTable(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) => Math.max(3, ...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${widths.map((width, column) => (cells[column] ?? '').padEnd(width)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

/** The table as a block, or nothing if it has no rows. */
export function table(header: string[], rows: string[][]): string[] {
  return rows.length > 0 ? [formatTable(header, rows)] : [];
}

export function section(heading: string, blocks: string[]): string[] {
  return blocks.length > 0 ? [heading, ...blocks] : [];
}

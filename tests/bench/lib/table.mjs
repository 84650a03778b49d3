// The results as Markdown. A row is {what, ours, baseline, ratio, target, held}, and may leave out
// all but the first two.

export const note = (text) => console.error(text);

/** Three significant digits, or all the whole ones. */
export function figure(value) {
  const isWhole = Math.abs(value) >= 100;
  return value.toLocaleString('en', isWhole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export const percent = (share) => `${figure(Math.round(share * 1e5) / 1e3)}%`;

export const spread = ({ median, p99 }) => `median ${median} ms, 99th percentile ${p99} ms`;

export function printTable(rows) {
  console.log('| Measure | Coinop | Baseline | Ratio | Target | |\n|---|---|---|---|---|---|');
  for (const { what, ours, baseline = '', ratio = '', target = '', held } of rows) {
    const verdict = held === undefined ? '' : held ? 'held' : '**missed**';
    console.log(`| ${[what, ours, baseline, ratio, target, verdict].join(' | ')} |`);
  }
}

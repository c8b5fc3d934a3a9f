const WIDTH = 720;
const LEFT = 210;
const TOP = 64;
const ROW = 32;
const LONGEST_BAR = WIDTH - LEFT - 70;

const LABELS: Readonly<Record<string, string>> = { saxes: 'saxes, by hand', json: 'JSON + plainToInstance' };

/** A bar chart with no background, in mid-tones that can be read on a light page and on a dark one. */
export function drawChart(means: ReadonlyMap<string, number>): string {
  // The vector pass parses nothing, and would dwarf the rest.
  const bars = [...means].filter(([name]) => name !== 'vector-pass').sort(([, a], [, b]) => b - a);
  const height = TOP + bars.length * ROW + 4;
  const rows = bars.map(([name, ratio], at) => {
    const y = TOP + at * ROW;
    const length = Math.round((ratio / bars[0][1]) * LONGEST_BAR);
    const isOurs = name === 'xmlbind';
    const paint = name === 'json' ? 'fill="none" stroke="#8b949e"' : `fill="${isOurs ? '#2f81f7' : '#8b949e'}"`;
    return `  <g${isOurs ? ' font-weight="bold" fill="#2f81f7"' : ''}>
    <text x="${LEFT - 12}" y="${y + 16}" text-anchor="end">${LABELS[name] ?? name}</text>
    <rect x="${LEFT}" y="${y}" width="${length}" height="22" rx="3" ${paint}/>
    <text x="${LEFT + length + 8}" y="${y + 16}">${ratio.toFixed(2)}×</text>
  </g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="system-ui, sans-serif" font-size="15" fill="#737d89">
  <title>Speed from bytes to class instances, as a multiple of saxes by hand</title>
  <text x="8" y="22" font-size="17" font-weight="bold">From bytes to class instances</text>
  <text x="8" y="44">Speed as a multiple of saxes by hand: the geometric mean of five real documents</text>
${rows.join('\n')}
</svg>
`;
}

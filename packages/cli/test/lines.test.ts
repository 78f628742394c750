import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { BIN, failure, folder, output, run, start } from './command';

test('each line is a document; blank lines, line ends and a missing last newline are kept', () => {
  const input = '{"pin": 1}\r\n\n  \n\ufeff[{"pin":2}]\n1.0';
  expect(output('--lines --mask pin', input)).toBe('{"pin": "***"}\r\n\n  \n\ufeff[{"pin":"***"}]\n1.0');
  expect(output('--lines --compact', input)).toBe('{"pin":1}\n[{"pin":2}]\n1.0\n');
  expect(output('--lines --prune', '')).toBe('');
});

test('the endings .jsonl and .ndjson imply --lines', () => {
  expect(output('a.jsonl b.NDJSON', '', folder({ 'a.jsonl': '1\n2', 'b.NDJSON': '3\n4\n' }))).toBe('1\n2\n3\n4\n');
});

test('a line may be longer than a read, with characters split between reads', () => {
  const line = `"${'é😀'.repeat(100_000)}"\n`;
  expect(output('--lines', line + line) === line + line).toBe(true);
});

test('a bad line stops the run after the good lines before it', () => {
  expect(run('--lines', '1\n\n[2,,]\n3\n')).toMatchObject({
    code: 2,
    out: '1\n\n',
    err: expect.stringMatching(/^data-visitor: stdin:3:4: expected a value.*\n$/),
  });
});

test('what is not JSON Lines gets a hint', () => {
  expect(failure('--lines', '{\n "a": 1\n}')).toMatch(/^stdin:1:2: .*is JSON, not JSON Lines/);
  expect(failure('--lines', '1\r2\r')).toMatch(/not in CR alone/);
});

test('--skip-invalid drops and reports each bad line', () => {
  const input = Buffer.from('{"pin":1}\n{"pin":2\n"\xff"\n{"a":1,,"a":2}\n{"pin":3}\n', 'latin1');
  const { code, out, err } = run('--lines --skip-invalid --mask pin', input);
  expect({ code, out }).toEqual({ code: 0, out: '{"pin":"***"}\n{"pin":"***"}\n' });
  expect(err.match(/stdin:\d+:\d+|skipped.*/g)).toEqual([
    'stdin:2:9',
    'stdin:3:2',
    'stdin:4:8',
    'skipped 3 of 5 lines',
  ]);
});

test('each line is answered before the next arrives, and a bad one ends the run though the input is open', async () => {
  const { child, ended } = start('--lines --strip x');
  for (const line of ['{}\n', '{"x":1}\n']) {
    child.stdin.write(line);
    expect(String(await once(child.stdout, 'data'))).toBe('{}\n');
  }
  child.stdin.write('oops\n');
  expect((await ended).code).toBe(2);
});

const record = `{"x":1,"text":"${'a'.repeat(1000)}"}\n`;

test('a stream larger than the heap passes, and is read no faster than it is taken', async () => {
  const { child, ended } = start('--lines --strip x', { heapMegabytes: 24 });
  const [blocks, perBlock] = [800, 64];
  let [sent, received, greatestLead] = [0, 0, 0];
  function* source(): Generator<string> {
    for (let block = 0; block < blocks; block++) {
      sent += record.length * perBlock;
      yield record.repeat(perBlock);
    }
  }
  Readable.from(source()).pipe(child.stdin);
  await once(child.stdout, 'readable');
  // Nothing is taken while another run reads as much as this one is offered.
  const other = start('--lines --strip x --check');
  Readable.from([record.repeat(blocks * perBlock)]).pipe(other.child.stdin);
  await other.ended;
  for await (const chunk of child.stdout) {
    greatestLead = Math.max(greatestLead, sent - received);
    received += chunk.length;
  }
  expect(await ended).toMatchObject({ code: 0, err: '' });
  expect(received).toBe(blocks * perBlock * (record.length - '"x":1,'.length));
  expect(greatestLead).toBeLessThan(sent / 8);
});

test.each([
  ['--lines', record.repeat(5000), false],
  ['--compact', `[${Array(5000).fill(record)}]`, true],
])('a closed pipe ends %s quietly', async (args, input, endInput) => {
  const { child, ended } = start(args);
  child.stdin.write(input);
  if (endInput) child.stdin.end();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual({ code: 0, signal: null, err: '' });
});

const hasScript = spawnSync('script', ['--version']).stdout?.includes('util-linux');

test.runIf(hasScript)('progress shows on a terminal, and is erased at the end', () => {
  const dir = folder({ 'a.jsonl': record.repeat(2000) });
  const command = `'${process.execPath}' '${BIN}' --strip x a.jsonl > b.jsonl`;
  const screen = spawnSync('script', ['-qec', command, '/dev/null'], { cwd: dir.cwd, encoding: 'utf8' }).stdout;
  expect(screen).toMatch(/\d+ lines, [\d.]+ MB of 2\.0 MB \(\d+%\) {2}a\.jsonl/);
  expect(screen.endsWith('\r\x1b[K')).toBe(true);
  expect(dir.read('b.jsonl')).toBe(record.replace('"x":1,', '').repeat(2000));
});

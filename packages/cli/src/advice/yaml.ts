const START = /^(?:---(?:\s|$)|%YAML|- |(?:[\w.$/-]+|"[^"]*"|'[^']*'):(?:\s|$))/;
const LINES_TO_JUDGE = 10;

/** Says what to do if a text that is no JSON starts as YAML does. */
export function yamlHint(head: string): string | undefined {
  const lines = head
    .split(/\r\n?|\n/, 200)
    .filter((line) => !/^\s*(?:#|$)/.test(line))
    .slice(0, LINES_TO_JUDGE);
  const isYaml = START.test(lines[0]?.trimStart() ?? '') && lines.every((line) => /^\s/.test(line) || START.test(line));
  return isYaml ? 'this looks like YAML, so convert it first, as with yq -o=json' : undefined;
}

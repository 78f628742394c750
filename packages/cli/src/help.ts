export const HELP = `Usage: data-visitor [STEP]... [OPTION]... [FILE]...
Cleans JSON and JSON Lines. What no step touches stays exactly as it was.
  data-visitor --strip __typename --prune --dedupe response.json
  cat app.log | data-visitor --redact --pass-invalid
Steps, run in the order given; each may repeat
  --redact              mask the usual secrets; --redact-keys KEYS: these too
  --strip KEYS          remove these keys at any depth; KEYS is a list: a,b
  --mask KEYS           replace their values with *** (or --mask-with TEXT)
  --strip-path PATTERN  remove what matches, such as 'users[*].email'
  --mask-path PATTERN   mask what matches; --keep-path PATTERN: keep only that
  --prune               remove empty values; --keep-items: but no array item
  --dedupe              remove repeated items; --across: repeated records too
  --dedupe-by KEYS      the same, by keys; --keep-unkeyed: spare items without
For all steps
  --only PATTERN        act only at or below a match; --except PATTERN: never
  --ignore-case         match the keys of --strip and --mask in any case
  --empty KINDS         null,string,array,hash by default; blank is white space
  --strict              exit 2 and write no file if a step matches nothing
Input: the files, or standard input, with one document or many
  --lines               one document on each line; implied by .jsonl, .ndjson
  --pass-invalid        let other lines through; --skip-invalid: drop them
  --merge               merge the files first
  --arrays HOW          in a merge: concat, replace, union, index or by:KEY
Output: standard output, in the layout and encoding of the input
  -o, --output FILE     write to FILE; --in-place: rewrite each input
  --indent N|tab        indent anew; --compact: no white space
  --utf8                write UTF-8 with no byte-order mark
In place of the data
  --count-empties       rank the fields by share of empties; --json: as JSON
  --explain             list each change with its path and step; also --json
  --check               exit 1 if anything would change (an error exits 2)
  -h, --help, --version
`;

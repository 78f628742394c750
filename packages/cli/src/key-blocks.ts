const BEGIN = /-----BEGIN [A-Z ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----/;
const END = '-----END ';
/** A key whose end is missing must not cost the rest of a log its hashes. */
const MOST_LINES = 1000;
const BASE64 = /[A-Za-z\d+/=]+/g;
const SHORTEST_FULL_LINE = 40;

/** Masks the body of a PEM private key that comes one line at a time, each perhaps after a log's prefix. */
export class KeyBlocks {
  private linesLeft = 0;
  private followsFullLine = false;

  constructor(private readonly mask: string) {}

  inLine(line: string): string {
    const end = line.indexOf(END);
    const body = end < 0 ? line : line.slice(0, end);
    const masked = this.linesLeft > 0 ? this.inBody(body, end >= 0) + line.slice(body.length) : line;
    if (BEGIN.test(line.slice(line.lastIndexOf(END) + 1))) this.linesLeft = MOST_LINES;
    else if (end >= 0) this.linesLeft = 0;
    else if (this.linesLeft > 0) this.linesLeft--;
    return masked;
  }

  private inBody(body: string, isLast: boolean): string {
    const lastPlace = isLast ? body.length : body.trimEnd().length;
    const alone = body.trim();
    const { followsFullLine } = this;
    this.followsFullLine = false;
    return body.replace(BASE64, (run: string, at: number) => {
      const isFull = run.length >= SHORTEST_FULL_LINE;
      this.followsFullLine ||= isFull && !isLast;
      const isRemainder = followsFullLine && at + run.length === lastPlace;
      return isFull || isRemainder || (run === alone && !isLast) ? this.mask : run;
    });
  }
}

declare module 'omit-deep-lodash' {
  export default function omitDeep(data: unknown, ...keys: string[]): unknown;
}

declare module 'omit-empty' {
  export default function omitEmpty(data: unknown): unknown;
}

declare module 'object-scan' {
  interface Match {
    parent: Record<string | number, unknown>;
    property: string | number;
    value: unknown;
  }
  export default function objectScan(
    patterns: string[],
    options: { rtn: 'count'; filterFn: (match: Match) => void },
  ): (data: unknown) => number;
}

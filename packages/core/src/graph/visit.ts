/** The visit of a node that may be met again: one on a cycle, or any object under `shared: 'once'`. */
export class Visit<Scope = unknown> {
  result: unknown;
  isRemoved = false;
  /** Whether the run is still inside the node. */
  isAncestor = true;
  /** Whether its cycle is unfinished, so that `result` may still lead to old nodes. */
  isOpen = true;
  /** The lowest serial of an open node that this one leads to, as in Tarjan's search for strong components. */
  lowest: number;
  /** For each child that is an object, the open visit that it stands for, or `null` if it is final. */
  children: Map<unknown, Visit | null> | undefined = undefined;
  /** The visit of the same object in another scope. */
  other: Visit<Scope> | undefined = undefined;

  constructor(
    /** The object by which the node is known: what was at its place before any edit. */
    readonly origin: unknown,
    readonly node: unknown,
    public scope: Scope,
    readonly serial: number,
  ) {
    this.result = origin;
    this.lowest = serial;
  }
}

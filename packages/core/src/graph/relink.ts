import { type Entries, readEntries } from '../node/children';
import { copyValues, emptyLike, fill, REMOVED } from '../node/copy';
import { isObject, kindOf } from '../node/kinds';
import type { Visit } from './visit';

/** A node of the result that may lead back into the cycle. */
interface Piece {
  /** REMOVED, or what the references to this piece should be unless it is copied. */
  node: unknown;
  visit: Visit;
  entries?: Entries;
  links: { index: number; target: Piece }[];
  holders: Piece[];
}

/**
 * Makes every walked reference within a finished cycle lead to the new nodes, and updates each visit's result.
 * It writes only to copies of its own: a node that a callback made may be frozen, or be kept by the user.
 * `items` take the place of the last node, and are given back relinked.
 */
export function relink(cycle: Visit[], items: unknown[] | undefined): unknown {
  const pieces: Piece[] = [];
  const addPiece = (node: unknown, visit: Visit): Piece => {
    const piece: Piece = { node, visit, links: [], holders: [] };
    pieces.push(piece);
    return piece;
  };
  const ofVisit = piecesOfVisits(cycle, addPiece);
  const ofItems = items && addPiece(items, cycle.at(-1) as Visit);
  const made = new Map<object, Piece>();
  let known: Map<unknown, Visit | null> | undefined;

  /** The piece that a child stands for. A `leave` callback may have moved the child up, or made it. */
  function pieceOf(child: object, holder: Visit): Piece | undefined {
    let visit = holder.children?.get(child);
    if (visit === undefined) {
      known ??= allChildren(cycle);
      visit = known.get(child);
    }
    if (visit !== undefined) return visit ? ofVisit.get(visit) : undefined;
    if (!made.has(child)) made.set(child, addPiece(child, holder));
    return made.get(child);
  }

  const stale = new Set<Piece>();
  for (const piece of pieces) {
    if (!isSearchable(piece)) continue;
    piece.entries = readEntries(piece.node as object, kindOf(piece.node));
    piece.entries.values.forEach((child, index) => {
      const target = isObject(child) && pieceOf(child, piece.visit);
      if (!target) return;
      piece.links.push({ index, target });
      target.holders.push(piece);
      if (target.node !== child) stale.add(piece);
    });
  }
  for (const piece of stale) for (const holder of piece.holders) stale.add(holder);

  const copies = new Map([...stale].map((piece) => [piece, emptyLike(piece.node as object, kindOf(piece.node))]));
  for (const [{ node, entries, links }, copy] of copies) {
    const values = copyValues((entries as Entries).values);
    for (const { index, target } of links) values[index] = copies.get(target) ?? target.node;
    fill(copy, node as object, kindOf(node), { keys: (entries as Entries).keys, values });
  }
  for (const [visit, piece] of ofVisit) if (piece.node !== REMOVED) visit.result = copies.get(piece) ?? piece.node;
  return ofItems && (copies.get(ofItems) ?? items);
}

/** A piece for each visit. One whose node was replaced by a child of its own shares the piece of that child. */
function piecesOfVisits(cycle: Visit[], addPiece: (node: unknown, visit: Visit) => Piece): Map<Visit, Piece> {
  const pieces = new Map<Visit, Piece>();
  for (const first of cycle) {
    const chain = new Set([first]);
    let last = first;
    for (last of chain) {
      const heir =
        !pieces.has(last) && !last.isRemoved && last.result !== last.origin && last.children?.get(last.result);
      if (heir) chain.add(heir);
    }
    const piece = pieces.get(last) ?? addPiece(last.isRemoved ? REMOVED : last.result, last);
    for (const visit of chain) pieces.set(visit, piece);
  }
  return pieces;
}

function allChildren(cycle: Visit[]): Map<unknown, Visit | null> {
  const all = new Map<unknown, Visit | null>();
  for (const { children } of cycle)
    for (const [child, visit] of children ?? []) all.set(child, visit ?? all.get(child) ?? null);
  return all;
}

// An instance that a callback made is left alone, since a copy would lose its private fields.
function isSearchable({ node, visit }: Piece): boolean {
  const kind = kindOf(node);
  return kind === 'object' ? Object.getPrototypeOf(node) === Object.getPrototypeOf(visit.node) : kind !== 'value';
}

import { VisitError } from '../errors';
import type { RunOptions } from '../run-options';
import type { Rule } from '../visitor/rules';
import type { Frame } from './frame';
import type { Plan } from './run';
import { OBJECT } from './shapes';

const DEFAULT_MAX_DEPTH = 100_000;
const FIRST_SAMPLE = 4096;
/** Nodes between samples. A prime, so that it does not fall in step with regular data. */
const STRIDE = 509;
/** How many repeated nodes each fresh node pays for. */
const CREDIT = 1000;
const MAX_DEBT = 1_500_000;

/**
 * Enforces `maxDepth` and `maxNodes`. Without `maxNodes` it watches for data that explodes through sharing, by sampling
 * one container in every few hundred nodes. A sample seen before adds to a debt and a fresh one pays it off, so a tree
 * never owes anything. The debt is reckoned for each open container, so a large document earns no credit for its neighbour.
 */
export class Limits {
  private readonly maxDepth: number;
  private readonly maxNodes: number | undefined;
  /** The nodes that may be taken on before the next look. */
  private fuel: number;
  private debt = 0;
  private sampled: Set<unknown> | undefined = undefined;

  constructor(
    private readonly options: RunOptions,
    private readonly plan: Pick<Plan, 'name' | 'members'>,
  ) {
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
    this.maxNodes = options.maxNodes;
    this.fuel = options.maxNodes === undefined ? FIRST_SAMPLE : Math.min(options.maxNodes, Number.MAX_SAFE_INTEGER) - 1;
  }

  /** Takes on the children of a frame that has just been opened. */
  admit(frame: Frame, outer: Frame): void {
    frame.lowestDebt = Math.min(outer.lowestDebt, this.debt);
    this.fuel -= frame.size;
    if (this.fuel < 0 || frame.depth > this.maxDepth) this.look(frame, outer);
  }

  private look(frame: Frame, outer: Frame): void {
    const refuse = (code: 'MAX_DEPTH' | 'MAX_NODES', message: string): never => {
      throw new VisitError(code, message, { visitor: this.plan.name, path: outer.path() });
    };
    if (frame.depth > this.maxDepth && frame.size > 0) {
      refuse(
        'MAX_DEPTH',
        `The data goes deeper than ${this.maxDepth} levels. Raise the maxDepth option (Infinity lifts it). If a callback wraps nodes without end, wrap in leave instead, or call ctx.skip().`,
      );
    }
    if (this.fuel >= 0) return;
    if (this.maxNodes === undefined && this.isAffordable(frame)) return;
    const cause =
      this.maxNodes === undefined ? 'explodes through shared references' : `has more than ${this.maxNodes} nodes`;
    refuse(
      'MAX_NODES',
      `The data ${cause}. Pass { shared: 'once' } to visit each object once, or raise the maxNodes option (Infinity lifts it).`,
    );
  }

  private isAffordable(frame: Frame): boolean {
    this.sampled ??= new Set();
    const known = this.sampled.size;
    this.sampled.add(typeof frame.origin === 'object' ? frame.origin : frame.node);
    this.debt += this.sampled.size > known ? -CREDIT * frame.size : STRIDE - this.fuel;
    this.fuel = STRIDE;
    const owed = this.debt - frame.lowestDebt;
    return owed <= 0 || owed * this.costPerNode(frame) <= MAX_DEBT;
  }

  /** Patches, drafts and copies of instances take several times the memory and time of a plain copy. */
  private costPerNode(frame: Frame): number {
    const opensDrafts = ({ drafts, slot }: Rule): boolean => drafts && slot !== 'key' && slot !== 'value';
    const hasDrafts = this.plan.members.some(({ rules }) => rules.some(opensDrafts));
    return 1 + (this.options.patches ? 5 : 0) + (hasDrafts ? 2 : 0) + (frame.shape === OBJECT ? 9 : 0);
  }
}

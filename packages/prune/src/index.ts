export { Prune, type PruneOptions, prune } from './prune';
export type { Pruned, PruneResult } from './pruned';
export { RemoveWhere, removeWhere } from './remove-where';

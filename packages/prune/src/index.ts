export { Prune, type PruneOptions, prune } from './prune';
export type { Pruned, PrunedHash, PruneResult } from './pruned';
export { RemoveWhere, removeWhere } from './remove-where';

export { type DiffOptions, diff } from './diff-by-equality';

export { Dedupe, type DedupeOptions, dedupe } from './dedupe';

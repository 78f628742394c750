export { type Redacted, type RedactOptions, type RedactResult, redact } from './redact';

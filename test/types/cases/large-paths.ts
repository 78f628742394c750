import type { WebhookEvent } from '@octokit/webhooks-types';
import type { PathOf } from 'data-visitor';
import type { Program } from 'estree';
import type { OpenAPIV3_1 } from 'openapi-types';

'body[*].declarations[0].init.callee.name' satisfies PathOf<Program>;
// @ts-expect-error a typo
'body[*].declaratoins' satisfies PathOf<Program>;

'paths.*.get.responses.200.description' satisfies PathOf<OpenAPIV3_1.Document>;
// @ts-expect-error a typo
'paths.*.get.respones' satisfies PathOf<OpenAPIV3_1.Document>;

'pull_request.head.repo.owner.login' satisfies PathOf<WebhookEvent>;
// @ts-expect-error a typo
'sender.loign' satisfies PathOf<WebhookEvent>;

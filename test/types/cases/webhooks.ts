import type { PushEvent, WebhookEvent } from '@octokit/webhooks-types';
import { prune, select, stripKeys, Visitor } from 'data-visitor';
import { typeOf } from './expect.js';

declare const event: WebhookEvent;
declare const push: PushEvent;

typeOf(select(event, 'sender.login').values()).is<string[]>();
typeOf(select(push, 'commits[*].{added,removed}[*]').values()).is<string[]>();

export const edit = Visitor.of<WebhookEvent>()
  .at('repository.owner.login', (login) => login.toLowerCase())
  .on({ ref_type: 'tag' }, (tagged) => typeOf(tagged.ref).is<string>());
// @ts-expect-error a typo
edit.at('sender.loign', () => {});

export const untouched: WebhookEvent = stripKeys('absent').visit(event);
export const stripped = stripKeys('node_id').visit(event);
export const pruned = prune().visit(event);
typeOf(prune().visit(push).repository.id).is<number>();
// @ts-expect-error it is stripped
stripKeys('node_id').visit(push).sender.node_id;

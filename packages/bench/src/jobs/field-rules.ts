import { type Contender, type Job, lighter, ourVisitor } from './job';

/** Only the last rule matches anything, so the callbacks do the same work however many rules there are. */
function withRules(count: number): Contender {
  return ourVisitor(({ Visitor }, key) => {
    const types = [...Array.from({ length: count - 1 }, (_, index) => `Other${index}`), 'User'];
    const visitor = new Visitor();
    for (const type of types) visitor.on({ type }, (node) => void delete node[key]);
    return visitor;
  });
}

export const fieldRules: Job = {
  name: 'fieldRules',
  task: 'fifty `on({ type })` rules',
  note: 'One of them matches, and deletes a key from each user.',
  overhead: 1.25,
  document: 'webhooks',
  contenders: [withRules(50), lighter('one rule', withRules(1))],
};

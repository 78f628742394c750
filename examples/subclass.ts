// Subclass a Visitor: override the methods for the nodes that you care about.
import { Visitor } from 'data-visitor';

class TidyForm extends Visitor {
  override visitKey(key: string) {
    return key.toLowerCase();
  }

  override visitValue(value: unknown) {
    return typeof value === 'string' ? value.trim() : value;
  }

  // A `leave` method runs after the children, so the items are already trimmed. `items` is a draft.
  override leaveArray(items: unknown[]) {
    items.sort();
  }
}

console.log(new TidyForm().visit({ Name: ' Ada ', Topics: [' maths', 'engines '] }));
// => { name: 'Ada', topics: [ 'engines', 'maths' ] }

// How do I strip __typename before a GraphQL mutation that holds a File?
import { stripKeys } from 'data-visitor';

const photo = new File(['…'], 'ada.png');
const profile = { __typename: 'Profile', photo, links: [{ __typename: 'Link', url: 'https://example.com' }] };

// The result's type has no __typename either.
const input = stripKeys('__typename').visit(profile);

console.log(Object.keys(input), input.links);
// => [ 'photo', 'links' ] [ { url: 'https://example.com' } ]

// An instance is a leaf, so the File passes through as it is.
console.log(input.photo === photo);
// => true

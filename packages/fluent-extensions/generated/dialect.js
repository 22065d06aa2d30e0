/**
 * The object of a chain, or the value itself. It goes by shape, so that it holds across copies of this package and for
 * the `{ $$dialect: true, $value }` of compiled code. It asks for an own key first, since a mock answers every read.
 */
export const unwrap = (value) => value && Object.hasOwn(value, "$value") && value.$$dialect ? value.$value : value;

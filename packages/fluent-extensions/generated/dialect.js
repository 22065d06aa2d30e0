/** The object of a chain, or the value itself. It goes by shape, so that it holds across copies of this package. */
export const unwrap = (value) => (value?.$$dialect ? value.$value : value);

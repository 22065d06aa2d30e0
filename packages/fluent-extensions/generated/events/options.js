/** The options that are the library's own business, as trailing arguments. */
export function nativeOptions({ once: _once, signal: _signal, ...rest }) {
    return Object.keys(rest).length > 0 ? [rest] : [];
}

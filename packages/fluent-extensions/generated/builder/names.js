/** Members that promises, `JSON.stringify` and test runners look for on any object, and call if they find them. */
const PROBED = ["then", "toJSON", "asymmetricMatch"];
/** `ReservedName` at run time. Test runners recognise some collections by markers that start with `@@`. */
export function isReserved(name) {
    return (typeof name === "symbol" ||
        name in Object.prototype ||
        /^(\$|@@)/.test(name) ||
        PROBED.some((probed) => probed === name));
}

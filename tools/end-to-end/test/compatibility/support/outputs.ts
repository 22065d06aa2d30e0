// Generated outputs in the form in which a release is recorded.
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { type Output, readerOf, readOutput } from "@autofluent/release/api/package-api";

const mapValues = <A, B>(record: Readonly<Record<string, A>>, convert: (value: A) => B) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));

/** A signature's text can change while every call still compiles, so the programs hold the types instead. */
export function withoutSignatures({ report, ...rest }: Output): Output {
  const types = mapValues(report.types, (type) => ({
    ...type,
    typeParameters: undefined,
    baseTypeArguments: undefined,
    members: mapValues(type.members, ({ from }) => ({ from, signatures: [] })),
  }));
  return { ...rest, report: { ...report, types } };
}

/** The output in a folder, or in the files that `generate` returned. */
export async function outputOf(source: string | ReadonlyMap<string, string>): Promise<Output> {
  const read = typeof source === "string" ? readerOf(source) : async (file: string) => source.get(file);
  return withoutSignatures((await readOutput(read, "the output"))!);
}

export const writeRecord = (file: string, value: unknown) => writeFileSync(file, gzipSync(JSON.stringify(value)));

export const readRecord = <T>(file: string): T => JSON.parse(gunzipSync(readFileSync(file)).toString());

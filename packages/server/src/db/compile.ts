import {
  createQueryId,
  PostgresQueryCompiler,
  sql,
  type Compilable,
  type CompiledQuery,
  type Expression,
} from 'kysely';
import type { Db } from './connect.ts';

/** Stands in a query for the value of that name, which each call supplies. */
export type Param<Values> = <Name extends keyof Values>(name: Name) => Expression<Values[Name]>;

class Placeholder<Values> {
  constructor(readonly name: keyof Values) {}
}

/** Builds a query on first use and keeps its text. For hot reads, where building a long query costs real CPU. */
export function compileOnce<Values, Row>(
  build: (db: Db, param: Param<Values>) => Compilable<Row>,
): (db: Db, values: Values) => Promise<Row[]> {
  let compiled: CompiledQuery<Row> | undefined;
  return async (db, values) => {
    compiled ??= build(db, (name) => sql.val(new Placeholder<Values>(name)) as Expression<never>).compile();
    const parameters = compiled.parameters.map((parameter) =>
      parameter instanceof Placeholder ? values[parameter.name as keyof Values] : parameter,
    );
    const { rows } = await db.executeQuery<Row>({ ...compiled, parameters });
    return rows;
  };
}

/** An expression as text, for a statement that goes straight to the driver. Write its constants with `lit`. */
export function toSqlText(expression: Expression<unknown>): string {
  const node = sql`${expression}`.toOperationNode();
  const compiled = new PostgresQueryCompiler().compileQuery(node, createQueryId());
  if (compiled.parameters.length > 0) throw new Error(`This SQL must have no parameters: ${compiled.sql}`);
  return compiled.sql;
}

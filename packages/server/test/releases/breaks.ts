type Side = 'request' | 'response';

const LOWER = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const UPPER = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];

/** How an OpenAPI document would break a program that was written against an earlier one. */
export function breaks(before: any, after: any): string[] {
  const resolve = (document: any, schema: any) =>
    schema.$ref ? resolve(document, document.components.schemas[schema.$ref.split('/').at(-1)]) : schema;
  const options = (document: any, given: any): any[] => {
    const schema = resolve(document, given);
    const listed = schema.anyOf ?? schema.oneOf;
    if (listed) return listed.flatMap((option: any) => options(document, option));
    return Array.isArray(schema.type) ? schema.type.map((type: string) => ({ ...schema, type })) : [schema];
  };

  /** Whatever a program could send must still be taken, and whatever it now gets it must have been told to expect. */
  function compare(side: Side, at: string, old: any, now: any): string[] {
    const [olds, nows] = [options(before, old), options(after, now)];
    return (side === 'request' ? olds : nows).flatMap((one) => {
      const tries = (
        side === 'request' ? nows.map((other) => [one, other]) : olds.map((other) => [other, one])
      ).map(([a, b]) => compareOne(side, at, a, b));
      return tries.toSorted((a, b) => a.length - b.length)[0]!;
    });
  }

  function compareOne(side: Side, at: string, old: any, now: any): string[] {
    const [narrow, wide] = side === 'request' ? [old, now] : [now, old];
    if (wide.type && wide.type !== narrow.type && !(wide.type === 'number' && narrow.type === 'integer')) {
      return [`${at} changed its type`];
    }
    const faults: string[] = [];
    const values = (schema: any) => schema.enum ?? ('const' in schema ? [schema.const] : undefined);
    // A reply may gain values: programs are told to expect new kinds of things.
    if (
      values(now) &&
      (values(old)?.some((value: unknown) => !values(now).includes(value)) ?? side === 'request')
    ) {
      faults.push(`${at} lost a value`);
    }
    if (side === 'request') {
      for (const key of LOWER)
        if (now[key] > (old[key] ?? -Infinity)) faults.push(`${at} has a higher ${key}`);
      for (const key of UPPER) if (now[key] < (old[key] ?? Infinity)) faults.push(`${at} has a lower ${key}`);
      for (const key of ['pattern', 'format'])
        if (now[key] && now[key] !== old[key]) faults.push(`${at} has a new ${key}`);
      if ('default' in old && JSON.stringify(old.default) !== JSON.stringify(now.default))
        faults.push(`${at} has another default`);
    }
    for (const name of wide.required ?? []) {
      if (narrow.required?.includes(name)) continue;
      faults.push(`${at}.${name} ${side === 'request' ? 'became required' : 'may be missing'}`);
    }
    faults.push(
      ...each(`${at}.`, old.properties, now.properties, (place, a, b) => compare(side, place, a, b)),
    );
    return old.items && now.items ? [...faults, ...compare(side, `${at}[]`, old.items, now.items)] : faults;
  }

  const contents = (side: Side) => (at: string, old: any, now: any) =>
    each(`${at} `, old?.content, now?.content, (_place, a, b) => compare(side, at, a.schema, b.schema));

  return each('', before.paths, after.paths, (path, oldPath, nowPath) =>
    each(`${path} `, oldPath, nowPath, (at, old, now) => [
      ...compare('request', at, parameters(old), parameters(now)),
      ...contents('request')(`${at} body`, old.requestBody, now.requestBody),
      ...(needsBody(after, now) && !old.requestBody ? [`${at} needs a body`] : []),
      ...each(`${at} `, withoutRefusals(old.responses), now.responses, contents('response')),
      ...(old.security?.length === 0 && now.security?.length !== 0 ? [`${at} needs a session`] : []),
    ]),
  );

  function needsBody(document: any, { requestBody }: any) {
    return Object.values<any>(requestBody?.content ?? {}).some(
      ({ schema }) => resolve(document, schema).required?.length,
    );
  }
}

function each(prefix: string, old = {}, now = {}, within: (at: string, old: any, now: any) => string[]) {
  return Object.entries(old).flatMap(([name, value]) =>
    name in now ? within(prefix + name, value, now[name]) : [`${prefix}${name} is gone`],
  );
}

function parameters({ parameters = [] }: any) {
  return {
    type: 'object',
    properties: Object.fromEntries(parameters.map(({ name, schema }: any) => [name, schema])),
    required: parameters.filter(({ required }: any) => required).map(({ name }: any) => name),
  };
}

/** A route that no longer refuses something breaks nobody. */
function withoutRefusals(responses: object) {
  return Object.fromEntries(Object.entries(responses).filter(([status]) => !status.startsWith('4')));
}

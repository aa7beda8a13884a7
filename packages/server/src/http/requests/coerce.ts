import { z } from 'zod';
import { asciiDigits } from '../../shared/text.ts';
import { decodeText, Upload, type Fields } from './body.ts';

type Schema = z.core.JSONSchema.JSONSchema;

const yesOrNo = z.stringbool();

/**
 * Paths, queries and forms carry only text. This turns each field into the type that the procedure declares,
 * and leaves what does not fit for the procedure to refuse. The procedure's own schema stays strict.
 */
export function coercerFor(input: z.ZodType): (fields: Fields) => Fields {
  const schema = z.toJSONSchema(input, {
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      if (zodSchema._zod.def.type === 'date') jsonSchema.format = 'date-time';
    },
  });
  const declared = Object.entries(schema.properties ?? {}) as [string, Schema][];
  return (fields) =>
    Object.fromEntries(
      declared
        .filter(([name]) => name in fields)
        .map(([name, field]) => [name, coerce(fields[name], field, schema)]),
    );
}

function coerce(value: unknown, field: Schema, root: Schema): unknown {
  const options = field.anyOf ?? [field.type].flat().map((type) => ({ ...field, type }));
  const schema = options.find((option) => option.type !== 'null') ?? field;
  const nullable = options.some((option) => option.type === 'null');
  if (value === null) return nullable ? null : undefined;
  if (value instanceof Upload) {
    return schema.format === 'data-url'
      ? `data:;base64,${value.bytes.toString('base64')}`
      : coerce(decodeText(value.bytes), schema, root);
  }
  if (schema.type === 'array') return coerceList(value, schema.items as Schema, root);
  if (typeof value === 'number' && Number.isSafeInteger(value) && schema.type === 'string')
    value = String(value);
  if (typeof value !== 'string') return value;
  if (schema.type === 'string' && !schema.enum && schema.format !== 'date-time') return value;

  const text = asciiDigits(value).trim();
  if (text === '') return undefined;
  if (nullable && text.toLowerCase() === 'null') return null;
  if (schema.enum) return text.toLowerCase();
  if (schema.format === 'date-time') return toDate(text) ?? value;
  if (schema.type === 'boolean') return yesOrNo.safeParse(text).data ?? value;
  return /^[-+]?\d+(\.\d+)?$/.test(text) ? Number(text) : value;
}

function coerceList(value: unknown, items: Schema, root: Schema): unknown {
  const { properties } = root.$defs?.[items.$ref?.split('/').at(-1) ?? ''] ?? items;
  if (!properties) return toList(value).map((item) => coerce(item, items, root));
  // A form can hold a list of objects only as JSON.
  const list = typeof value === 'string' ? fromJson(value) : value;
  if (!Array.isArray(list)) return list;
  const declared = Object.entries(properties) as [string, Schema][];
  return list.map((item: unknown) => {
    if (typeof item !== 'object' || item === null) return item;
    const fields = item as Record<string, unknown>;
    return Object.fromEntries(declared.map(([name, field]) => [name, coerce(fields[name], field, root)]));
  });
}

function fromJson(text: string): unknown {
  try {
    return text.trim() === '' ? undefined : JSON.parse(text);
  } catch {
    return text;
  }
}

/** Takes `1,2` and `[1, 2]` as well as a real list. */
function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'string') return [value];
  return value
    .replace(/^\s*\[|\]\s*$/g, '')
    .split(/[,،\s]+/)
    .filter(Boolean)
    .map((item) => item.replace(/^"(.*)"$/, '$1'));
}

/** ISO 8601, in UTC unless it names an offset. A day that its month lacks is refused, not carried into the next. */
function toDate(text: string): Date | undefined {
  const [, day = '', time = '00:00', offset = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ]([\d:.]+)(Z|[-+ ]\d\d:?\d\d)?)?$/i.exec(text) ?? [];
  return z.iso.date().safeParse(day).success
    ? new Date(`${day}T${time}${offset.replace(' ', '+')}`)
    : undefined;
}

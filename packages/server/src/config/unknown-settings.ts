import { distance } from 'fastest-levenshtein';
import { settings } from './config.ts';

type Values = Record<string, string | undefined>;

/** Read by the database connection, the development scripts and the files in `deploy/`. */
const ALSO_READ = [
  ...['PGPASSWORD', 'PGSSLMODE', 'PGSSLROOTCERT', 'PGSSLCERT', 'PGSSLKEY', 'PGSSLCRL', 'PGSSLNEGOTIATION'],
  ...['DEV_PORT', 'DEV_DATA_DIR', 'CHROMIUM_PATH', 'POSTGRES_PASSWORD', 'PAYAM_NODES'],
];
/** Libraries and Docker Compose have too many settings to list. */
const FOREIGN = /^(OTEL|AWS|COMPOSE|DOCKER)_/;
/** A name this many edits from a setting is taken for a slip. Short names are that close by chance. */
const SLIP_EDITS = 2;
const SHORT_NAME = 8;
/** What other programs and hosts call the database, which no count of letters would find. */
const DATABASE_ALIAS = /^(POSTGRES(QL)?|PG|DB)_?(URL|URI|DSN)$/;

/** A warning for each name in `.env` that nothing reads, and for each near miss in the environment. */
export function unknownSettings(file: Values, environment: Values): string[] {
  const known = [...Object.keys(settings.shape), ...ALSO_READ];
  return Object.entries({ ...environment, ...file }).flatMap(([name, value = '']) => {
    if (known.includes(name)) return [];
    const nearest = nearestTo(name, known);
    const isSlip = name.length >= SHORT_NAME && distance(name, nearest) <= SLIP_EDITS;
    // A stray line of a base64 key reads as a name with no value, and must not be shown.
    const isMeantForUs = name in file && !FOREIGN.test(name) && !/^=*$/.test(value);
    if (!isSlip && !isMeantForUs) return [];
    const place = name in file ? '.env' : 'the environment';
    return `${name} in ${place} is not a setting, and is ignored. The nearest is ${nearest}.`;
  });
}

function nearestTo(name: string, known: string[]): string {
  if (DATABASE_ALIAS.test(name)) return 'DATABASE_URL';
  const edits = (setting: string): number => {
    // A word too many or too few, as in PAYAM_PORT or REDIS, is nearer than its letters make it.
    const sharesWords = `_${name}_`.includes(`_${setting}_`) || `_${setting}_`.includes(`_${name}_`);
    const isShuffled = name.split('').sort().join() === setting.split('').sort().join();
    if (isShuffled) return 1;
    return Math.min(distance(name, setting), sharesWords ? SLIP_EDITS + 0.5 : Infinity);
  };
  return known.reduce((best, setting) => (edits(setting) < edits(best) ? setting : best));
}

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { create } from '../anonymous/steps.ts';
import { groupChat, say, sharedWorld } from '../support/steps.ts';

const world = await sharedWorld();
const read = (name: string) => readFileSync(new URL(`../../../../deploy/${name}`, import.meta.url), 'utf8');

const [alice] = await world.users('alice');
await say(alice, await groupChat(alice), 'Hello');
await create(world.url);
const series: string[] = (await world.rest('GET', '/metrics')).body.split('\n');

/** The metrics in an expression that no series matches. Prometheus itself adds `up`, `job` and `instance`. */
function unknownIn(expression: string) {
  const selectors = [...expression.matchAll(/(?<![\w$"])([a-z]+_\w+)(?![\w(])(?:\{(.*?)\})?/g)];
  const groupings = [...expression.matchAll(/by \((.*?)\)/g)].flatMap(([, labels]) =>
    labels!.split(', ').map((label) => `${label}=`),
  );
  return selectors.flatMap(([selector, name, labels = '']) => {
    const wanted = [...labels.split(','), ...groupings].filter((label) => !/^(job|instance)=/.test(label));
    const exists = series.some(
      (line) => line.split(/[{ ]/)[0] === name && wanted.every((label) => line.includes(label)),
    );
    // Only Linux tells a process of its files.
    return exists || (process.platform !== 'linux' && name!.endsWith('_fds')) ? [] : selector;
  });
}

test('every metric and label in the dashboard and the alerts exists', () => {
  const panels = JSON.parse(read('dashboard.json')).panels.flatMap(({ targets }) =>
    targets.map(({ expr }) => expr),
  );
  const alerts = read('alerts.yml').match(/(?<=expr: ).*/g)!;
  expect([panels.length > 0, alerts.length]).toEqual([true, read('alerts.yml').match(/- alert:/g)!.length]);
  expect([...panels, ...alerts].flatMap(unknownIn)).toEqual([]);
});

test.each([
  'rate(payam_message_total[5m])',
  'payam_errors_total{reason="typo"}',
  'sum by (typo) (payam_sockets)',
])('the check finds the slip in %s', (expression) => expect(unknownIn(expression)).toHaveLength(1));

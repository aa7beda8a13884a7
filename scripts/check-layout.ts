import { layoutFaults } from './layout.ts';

const faults = ['server', 'client', 'web'].flatMap((name) => layoutFaults(`packages/${name}/src`));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;

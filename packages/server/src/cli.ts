#!/usr/bin/env node
import { allCommands } from './cli/start.ts';
import { loadConfig } from './config/config.ts';
import { readSettings } from './config/env-file.ts';
import { StartupError } from './config/startup-error.ts';
import { version } from './config/version.ts';

// Loading the server takes longer than most other commands do.
const commands = allCommands(async (config) => (await import('./server.ts')).startServer(config));

const HELP = `Payam, a self-hosted web messenger

Usage: payam [command]

Commands:
${Object.values(commands)
  .map(({ usage, summary }) => `  ${usage.padEnd(29)}${summary}`)
  .join('\n')}

Options:
  -h, --help     Show this help
  -v, --version  Show the version

Settings come from the environment, or from a .env file in the working folder:
  HOST, PORT     Where to listen (127.0.0.1, 3000)
  DATA_DIR       Where the database and files are kept (./data)
  DATABASE_URL   An outside Postgres, 15 or later, in place of the embedded one

Exit codes: 0 done, 1 failed, 2 wrong usage`;

function warn(warning: string): void {
  console.error(`payam: warning: ${warning}`);
}

async function main(argv: string[]): Promise<number> {
  const [name = 'start', ...args] = argv;
  if (name === 'help' || argv.includes('--help') || argv.includes('-h')) {
    console.log(HELP);
    return 0;
  }
  if (name === '--version' || name === '-v') {
    console.log(version);
    return 0;
  }
  const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
  const unknown = command ? args.find((arg) => arg.startsWith('-')) : name;
  if (!command || unknown) {
    console.error(`payam: unknown argument ${JSON.stringify(unknown)}. See payam --help.`);
    return 2;
  }
  if (!command.accepts(args)) {
    console.error(`payam: usage: payam ${command.usage}`);
    return 2;
  }
  await command.run(loadConfig(readSettings(warn)), args);
  return 0;
}

try {
  process.exit(await main(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof StartupError ? `payam: ${error.message}` : error);
  process.exit(1);
}

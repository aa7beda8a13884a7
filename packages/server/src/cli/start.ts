import type { Config } from '../config/config.ts';
import { messageOf } from '../config/startup-error.ts';
import { commands, type Command } from './commands.ts';
import { stopSignal } from './stop-signal.ts';

const STOP_SECONDS = 30;

type StartServer = (
  config: Config,
) => Promise<{ url: string; setupLink(): Promise<string | undefined>; stop(): Promise<void> }>;

export function allCommands(startServer: StartServer): Record<string, Command> {
  return { start: startCommand(startServer), ...commands };
}

function startCommand(startServer: StartServer): Command {
  return {
    usage: 'start',
    summary: 'Serve the API and the web app (the default)',
    accepts: (args) => args.length === 0,
    async run(config) {
      const stopRequested = stopSignal();
      const server = await startServer(config);
      // The node serves already, so a database that goes away at this moment must not end it.
      const setupLink = await server.setupLink().catch((error: unknown) => {
        console.error(
          `payam: warning: no set-up link could be made (${messageOf(error)}). If there is no admin yet, start again.`,
        );
        return undefined;
      });
      const lines = [`Payam is running at ${server.url}`];
      if (setupLink)
        lines.push('It has no admin yet. To set it up, open this link, which works once:', setupLink);
      console.log(lines.join('\n'));

      await stopRequested;
      setTimeout(() => {
        console.error(`payam: still stopping after ${STOP_SECONDS} seconds; giving up.`);
        process.exit(1);
      }, STOP_SECONDS * 1000);
      await server.stop();
    },
  };
}

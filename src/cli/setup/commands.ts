import { constants, copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Command, type Flags, portFlag, textFlag } from '../command';
import { localUrl } from '../manifest';
import { PATHS } from '../paths';
import { recalc } from '../recalc';
import { listen } from '../server';
import { certificate, devCerts } from './certificate';
import { Machine } from './machine';
import { siteUrl } from './site';

function webSteps(manifest: string): string {
  return [
    'To use the add-in in Excel on the web:',
    '  1. Run "pension-functions serve" (in a checkout, "npm run serve") and leave it running.',
    '  2. Open a workbook at office.com, then Home > Add-ins > More Settings > Upload My Add-in.',
    `  3. Choose ${manifest}`,
  ].join('\n');
}

async function startServer(machine: Machine, flags: Flags): Promise<void> {
  const port = portFlag(flags);
  await listen(PATHS.dist, port, await certificate(machine, machine.canRunExcel && !flags['no-trust']));
  console.log(`Serving the add-in at ${localUrl(port)} to this computer only. Leave this running; Ctrl+C stops it.`);
  console.log(`The manual is at ${localUrl(port)}manual/`);
}

/** The user's own copy of the example, made once and never overwritten. */
function exampleCopy(example: string, { folder }: Machine): string {
  const copy = join(folder, basename(example));
  mkdirSync(folder, { recursive: true });
  if (!existsSync(copy)) copyFileSync(example, copy, constants.COPYFILE_EXCL);
  return copy;
}

/** The commands that set the add-in up on a machine. */
export function setupCommands(
  machine = new Machine(),
  serveOn = startServer,
): Record<'start' | 'serve' | 'install' | 'uninstall', Command> {
  const serving = {
    usage: '[--port 3443] [--no-trust]',
    operands: 0,
    flags: { port: 'string', 'no-trust': 'boolean' },
  } as const;
  return {
    start: {
      ...serving,
      summary: 'Serve, install and open the example workbook; with no desktop Excel, print its valuation.',
      async run(_, flags) {
        const example = PATHS.example[machine.language()];
        if (!machine.hasExcel()) {
          console.log('There is no desktop Excel here, so this is the example workbook, recalculated:\n');
          const code = await recalc.run([example], {});
          console.log(`\n${webSteps(PATHS.manifest)}\n  4. Open ${example}`);
          return code;
        }
        await serveOn(machine, flags);
        machine.install(localUrl(portFlag(flags)));
        const workbook = exampleCopy(example, machine);
        console.log(`Installed. Opening ${workbook}\nIf Excel was already running, quit it and open that file again.`);
        machine.open(workbook);
        return 0;
      },
    },
    serve: {
      ...serving,
      summary: 'Serve the add-in over HTTPS to this computer.',
      async run(_, flags) {
        await serveOn(machine, flags);
        return 0;
      },
    },
    install: {
      usage: '[--port 3443 | --url https://…]',
      summary: 'Sideload the add-in into desktop Excel, as served from this computer or from a site.',
      operands: 0,
      flags: { port: 'string', url: 'string' },
      run(_, flags) {
        const site = textFlag(flags, 'url');
        if (site !== undefined && flags.port !== undefined) throw new Error('Give --port or --url, not both.');
        const manifest = machine.install(site === undefined ? localUrl(portFlag(flags)) : siteUrl(site));
        const next = site === undefined ? 'Run "pension-functions serve", then restart Excel.' : 'Restart Excel.';
        console.log(
          machine.canRunExcel ? `Installed. ${next} The add-in is under Home > Add-ins.` : webSteps(manifest),
        );
        return 0;
      },
    },
    uninstall: {
      usage: '[--certificate]',
      summary:
        'Remove the add-in from desktop Excel; --certificate also removes the localhost certificate from the trust store.',
      operands: 0,
      flags: { certificate: 'boolean' },
      async run(_, flags) {
        console.log(machine.uninstall() ? 'Removed. Your workbooks are untouched.' : 'The add-in was not installed.');
        if (flags.certificate && machine.canRunExcel) await (await devCerts()).uninstallCaCertificate();
        return 0;
      },
    },
  };
}

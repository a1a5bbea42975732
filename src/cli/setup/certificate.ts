import { X509Certificate } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import type { ServerOptions } from 'node:https';
import { join } from 'node:path';
import type { Machine } from './machine';

const DAYS = 365;

/** Loaded only when it is needed, which spares the other commands its cryptography. */
export function devCerts(): Promise<typeof import('office-addin-dev-certs')> {
  return import(/* webpackMode: 'eager' */ 'office-addin-dev-certs');
}

/** A certificate that nothing trusts yet, kept in the add-in's own folder. */
async function untrusted({ folder }: Machine): Promise<ServerOptions> {
  const [authority, cert, key] = ['ca.crt', 'localhost.crt', 'localhost.key'].map((name) => join(folder, name));
  if (!existsSync(cert) || new Date(new X509Certificate(readFileSync(cert)).validTo) < new Date()) {
    await (await devCerts()).generateCertificates(authority, cert, key, DAYS);
  }
  console.log(`The trust store is not touched. A browser will accept the server once it trusts ${authority}`);
  return { cert: readFileSync(cert), key: readFileSync(key) };
}

/** The certificate for https://localhost. With `trust`, it is added to the user's trust store, after saying so. */
export async function certificate(machine: Machine, trust: boolean): Promise<ServerOptions> {
  if (!trust) return untrusted(machine);
  const { getHttpsServerOptions, verifyCertificates } = await devCerts();
  if (!verifyCertificates()) {
    console.log(
      'Excel loads add-ins only over HTTPS, so a certificate for localhost is about to be added to your trust store:\n' +
        `"Developer CA for Microsoft Office Add-ins", valid for ${DAYS} days. Your system will ask you to confirm.\n` +
        'To remove it later: pension-functions uninstall --certificate',
    );
  }
  return getHttpsServerOptions(DAYS);
}

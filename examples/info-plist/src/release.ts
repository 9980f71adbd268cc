import { Info } from "./info.js";

/** Sets the version and raises the build number. Every other line of the file stays as it is. */
export function release(source: string, version: string): string {
  return Info.update(source, (info) => ({
    ...info,
    CFBundleShortVersionString: version,
    CFBundleVersion: String(Number(info.CFBundleVersion) + 1),
  }));
}

/** The hosts that the app may reach without TLS. */
export function insecureHosts(info: Info): string[] {
  return Object.entries(info.NSAppTransportSecurity?.NSExceptionDomains ?? {})
    .filter(([, exception]) => exception.NSExceptionAllowsInsecureHTTPLoads)
    .map(([host]) => host);
}

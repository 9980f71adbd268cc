import { Payload, PayloadComAppleWifiManaged, Profile } from "./profile.js";

/** A profile with one payload that the samples had, and one that they lacked. */
export function labProfile(password: string): Profile {
  const wifi = PayloadComAppleWifiManaged.builder()
    .payloadIdentifier("org.example.lab.wifi")
    .payloadUuid("0B6E7C1D-52A4-4F38-8D21-000000000001")
    .payloadVersion(1)
    .payloadDisplayName("Lab Wi-Fi")
    .ssidStr("Lab")
    .encryptionType("WPA2")
    .autoJoin(true)
    .password(password);

  const dock = Payload.other("com.apple.dock", {
    PayloadIdentifier: "org.example.lab.dock",
    PayloadUUID: "0B6E7C1D-52A4-4F38-8D21-000000000002",
    PayloadVersion: 1,
    autohide: true,
  });

  return Profile.builder()
    .payloadType("Configuration")
    .payloadIdentifier("org.example.lab")
    .payloadUuid("0B6E7C1D-52A4-4F38-8D21-000000000000")
    .payloadVersion(1)
    .payloadDisplayName("Lab")
    .payloadContent([wifi, dock])
    .build();
}

/** One line about a payload. Each case sees the keys of its own variant. */
export function summarize(payload: Payload): string {
  switch (payload.PayloadType) {
    case "com.apple.wifi.managed":
      return `Wi-Fi ${payload.SSID_STR} (${payload.EncryptionType})`;
    case "com.apple.screensaver":
      return `screen lock after ${payload.idleTime} s`;
    default:
      return Payload.tagOf(payload);
  }
}

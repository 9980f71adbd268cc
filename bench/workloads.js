// The documents that are measured. They are seeded, so every run and every process gets the same.

const WORDS =
  "autumn bridge copper dawn ember field granite harbour island journey lantern meadow north";
const RARE_WORDS = ["&", "&", "Señor", "Größe", "京都"];
const VOCABULARY = [...Array(12).fill(WORDS.split(" ")).flat(), ...RARE_WORDS];

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

class Random {
  #state = 2001;

  /** From 0 up to 1, by xorshift. */
  fraction() {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) / 2 ** 32;
  }
  between(low, high) {
    return low + Math.floor(this.fraction() * (high - low));
  }
  pick(list) {
    return list[this.between(0, list.length)];
  }
  title(length) {
    const words = times(length, () => this.pick(VOCABULARY));
    return words.map((word) => word[0].toUpperCase() + word.slice(1)).join(" ");
  }
  date() {
    return new Date(Date.UTC(2005, 0) + this.between(0, 6e8) * 1000);
  }
  bytes(length) {
    return Buffer.alloc(length).map(() => this.between(0, 256));
  }
}

/** An app's Info.plist. It has one size. */
function info() {
  const settings =
    "DevelopmentRegion DisplayName Executable Identifier Name PackageType ShortVersionString Version";
  const devices = ["Camera", "Microphone", "Contacts", "Calendars"];
  return {
    ...Object.fromEntries([
      ...settings.split(" ").map((name) => [`CFBundle${name}`, `$(${name.toUpperCase()})`]),
      ...devices.map((name) => [
        `NS${name}UsageDescription`,
        `Notes asks for the ${name.toLowerCase()} only when you do.`,
      ]),
    ]),
    CFBundleURLTypes: ["notes", "share"].map((scheme) => ({
      CFBundleURLName: `org.example.${scheme}`,
      CFBundleURLSchemes: [scheme],
    })),
    NSAppTransportSecurity: { NSAllowsArbitraryLoads: false, NSAllowsLocalNetworking: true },
    UISupportedInterfaceOrientations: ["Portrait", "LandscapeLeft", "LandscapeRight"].map(
      (side) => `UIInterfaceOrientation${side}`,
    ),
    UIDeviceFamily: [1, 2],
  };
}

function track(random, id) {
  const [name, artist, album] = [3, 2, 2].map((length) => random.title(length));
  return {
    "Track ID": id,
    Name: name,
    Artist: artist,
    Album: album,
    Genre: random.title(1),
    Kind: "AAC audio file",
    Size: random.between(1e6, 1e8),
    "Total Time": random.between(1e5, 1e6),
    "Track Number": random.between(1, 20),
    Year: random.between(1960, 2025),
    "Date Modified": random.date(),
    "Date Added": random.date(),
    "Bit Rate": 256,
    "Sample Rate": 44100,
    "Persistent ID": random.bytes(8).toString("hex").toUpperCase(),
    Location: `file:///Music/${artist}/${album}/${name}.m4a`.replaceAll(" ", "%20"),
    ...(random.fraction() < 0.3 && { "Play Count": random.between(0, 200), Loved: true }),
  };
}

/** A music library: a map of records with strings, integers and dates. */
function library(random, scale) {
  const ids = times(12_000 * scale, (index) => 1000 + 2 * index);
  return {
    "Major Version": 1,
    Date: random.date(),
    Tracks: Object.fromEntries(ids.map((id) => [id, track(random, id)])),
    Playlists: times(20, () => ({
      Name: random.title(2),
      "Playlist Items": times(ids.length / 20, () => ({ "Track ID": random.pick(ids) })),
    })),
  };
}

/** Calibration curves: floats widened to doubles, which take all 17 digits. */
function curves(random, scale) {
  const point = () => Math.fround(random.fraction());
  return times(2000 * scale, () => ({ "Line Width": point(), Points: times(50, point) }));
}

/** A configuration profile with embedded fonts: mostly data. */
function profile(random, scale) {
  return {
    PayloadContent: times(200 * scale, () => ({
      PayloadType: "com.apple.font",
      Font: random.bytes(random.between(1000, 40_000)),
    })),
  };
}

const MAKERS = { info, library, curves, profile };

export const WORKLOADS = Object.keys(MAKERS);

export function makeWorkload(name, scale) {
  return MAKERS[name](new Random(), scale);
}
